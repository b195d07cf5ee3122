spandrel_benchmark(trace)
if(TARGET spandrel)
    add_dependencies(bench_trace spandrel)
endif()
