# The scripts here belong to `./dev test platforms`, whose cross builds need this program.
executable('files', 'files.c', dependencies: public_dependencies['burin-font'])
