core_sources += files(
  'conic.c',
  'offset.c',
  'ruler.c',
  'scanner.c',
  'side.c',
  'silhouette.c',
  'stroke.c',
  'svg.c',
  'write.c',
)
