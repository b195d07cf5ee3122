spandrel_benchmark(text)
