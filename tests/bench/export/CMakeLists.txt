spandrel_benchmark(export)
if(TARGET spandrel)
    add_dependencies(bench_export spandrel)
endif()
