# A client of Burin. It fetches the repository at BURIN_URL, or else finds an installation.
cmake_minimum_required(VERSION 3.16)
project(client C)

if(BURIN_URL)
  include(FetchContent)
  FetchContent_Declare(burin GIT_REPOSITORY ${BURIN_URL} GIT_TAG main)
  FetchContent_MakeAvailable(burin)
else()
  find_package(burin 0.1 REQUIRED COMPONENTS font text)
endif()

add_executable(arena arena.c)
target_link_libraries(arena burin::core)
add_executable(program program.c)
target_link_libraries(program burin::font)
add_executable(hello hello.c)
target_link_libraries(hello burin::text)
