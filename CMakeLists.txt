cmake_minimum_required(VERSION 3.20)
project(chromideal LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
option(CHROMIDEAL_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

find_package(Python 3.15 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(nanobind CONFIG REQUIRED)

# Each folder of kernels/ with a bindings.cpp becomes one module of chromideal._kernels.
file(GLOB bindings CONFIGURE_DEPENDS kernels/*/bindings.cpp)
foreach(binding ${bindings})
  cmake_path(GET binding PARENT_PATH folder)
  cmake_path(GET folder FILENAME name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  nanobind_add_module(${name} NOMINSIZE NB_DOMAIN chromideal NB_SUPPRESS_WARNINGS ${sources})
  target_include_directories(${name} PRIVATE kernels)
  target_compile_options(${name} PRIVATE -Wall -Wextra -Wno-psabi)
  if(name STREQUAL "algebra")
    # Panels are read both as lanes and as vectors of other types.
    target_compile_options(${name} PRIVATE -fno-strict-aliasing)
  endif()
  if(CHROMIDEAL_SANITIZE)
    set(checks -fsanitize=address,undefined -fno-sanitize-recover=all)
    target_compile_options(${name} PRIVATE ${checks} -O1 -g1 -D_GLIBCXX_ASSERTIONS)
    # Bindings hold no loops, and are the slowest files to optimize.
    set_source_files_properties(${binding} PROPERTIES COMPILE_OPTIONS -O0)
    target_link_options(${name} PRIVATE ${checks})
  endif()
  install(TARGETS ${name} LIBRARY DESTINATION chromideal/_kernels)
endforeach()
