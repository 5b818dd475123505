cmake_minimum_required(VERSION 3.16)
project(shortest C)

find_package(PkgConfig REQUIRED)
pkg_check_modules(burin REQUIRED IMPORTED_TARGET burin-text)

add_executable(shortest shortest.c)
target_link_libraries(shortest PkgConfig::burin)
