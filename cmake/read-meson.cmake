# What CMakeLists.txt takes from the meson.build files, so that nothing is listed twice.

function(burin_read_file result path)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${path}")
  file(READ "${CMAKE_CURRENT_SOURCE_DIR}/${path}" text)
  set(${result} "${text}" PARENT_SCOPE)
endfunction()

function(burin_read_version result)
  burin_read_file(text meson.build)
  string(REGEX MATCH " version: '([^']*)'" unused "${text}")
  set(${result} ${CMAKE_MATCH_1} PARENT_SCOPE)
endfunction()

function(burin_read_kernel_flags result isa)
  burin_read_file(text meson.build)
  string(REGEX MATCH "'${isa}': \\[[^]]*\\]" entry "${text}")
  string(REGEX MATCHALL "-m[a-z0-9]+" flags "${entry}")
  set(${result} ${flags} PARENT_SCOPE)
endfunction()

# The files in each statement `NAME_sources += files(...)` whose NAME matches `names`.
function(burin_read_sources result names)
  set(sources "")
  file(GLOB_RECURSE builds RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}"
    "${CMAKE_CURRENT_SOURCE_DIR}/src/meson.build")
  foreach(build IN LISTS builds)
    burin_read_file(text ${build})
    string(REGEX MATCHALL "[ \n](${names})_sources \\+?= files\\([^)]*\\)" statements "\n${text}")
    string(REGEX MATCHALL "[a-z0-9_/-]+\\.c" files "${statements}")
    get_filename_component(folder ${build} DIRECTORY)
    list(TRANSFORM files PREPEND "${folder}/")
    list(APPEND sources ${files})
  endforeach()
  set(${result} ${sources} PARENT_SCOPE)
endfunction()
