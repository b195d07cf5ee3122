find_path(OPENCV_HEADERS opencv2/imgproc.hpp PATH_SUFFIXES opencv4 REQUIRED)
find_library(OPENCV_CORE opencv_core REQUIRED)
find_library(OPENCV_IMGPROC opencv_imgproc REQUIRED)

spandrel_benchmark(fill ${OPENCV_IMGPROC} ${OPENCV_CORE})
target_include_directories(bench_fill SYSTEM PRIVATE ${OPENCV_HEADERS})
