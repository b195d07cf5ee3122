# One libFuzzer program for each entry of fuzzTargets. docs/fuzzing.md says how to run them.
# The sanitize preset does not optimise the core, which suits a short test run but not millions of inputs.
foreach(library IN ITEMS spandrel_raster spandrel_core)
    target_compile_options(${library} PRIVATE -O1 -fsanitize=fuzzer-no-link)
endforeach()

add_library(fuzz_targets OBJECT ../core/fuzz/fuzz_targets.cpp)
target_include_directories(fuzz_targets PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(fuzz_targets PUBLIC spandrel_core)

foreach(name IN ITEMS native svg path_data css filter label palette)
    add_executable(fuzz_${name} fuzzer.cpp)
    target_compile_definitions(fuzz_${name} PRIVATE SPANDREL_FUZZ_TARGET="${name}")
    target_link_libraries(fuzz_${name} PRIVATE fuzz_targets)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
    list(APPEND fuzzers fuzz_${name})
endforeach()
add_custom_target(fuzzers DEPENDS ${fuzzers})
