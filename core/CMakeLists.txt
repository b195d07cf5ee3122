find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(PkgConfig REQUIRED)
find_package(JPEG REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(Highway REQUIRED IMPORTED_TARGET libhwy)
find_package(TIFF 4.5 REQUIRED)
pkg_check_modules(ImageMetadata REQUIRED IMPORTED_TARGET lcms2 libexif)
pkg_check_modules(TextLayout REQUIRED IMPORTED_TARGET harfbuzz harfbuzz-subset freetype2 fontconfig icu-uc)
pkg_check_modules(Qpdf REQUIRED libqpdf>=11)
find_package(EXPAT REQUIRED)
find_library(CLIPPER polyclipping REQUIRED)
find_library(DEFLATE deflate REQUIRED)

# Geometry to pixels, and back. It does not link Qt, so it cannot include it.
add_library(spandrel_raster STATIC)
spandrel_sources(spandrel_raster geometry color clip scan raster trace)
spandrel_strict(spandrel_raster)
# Every build type optimises this library: tests and checks are unusably slow otherwise.
target_compile_options(spandrel_raster PRIVATE $<$<CONFIG:Debug>:-O2> $<$<CONFIG:None>:-O1>
    $<$<CONFIG:Release>:-O3> -fno-math-errno)
target_link_libraries(spandrel_raster PRIVATE Eigen3::Eigen PkgConfig::Highway Threads::Threads ${CLIPPER})
# Only Highway's headers are used, and its library is slow to load.
target_link_options(spandrel_raster INTERFACE LINKER:--as-needed)
# Highway includes this file once for each instruction set.
set_source_files_properties(raster/kernels_vector.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_library(spandrel_core STATIC)
spandrel_sources(spandrel_core document scene fill edit explain io)
spandrel_strict(spandrel_core)
spandrel_precompile(spandrel_core <QCoreApplication> <QHash> <QImage> <QStringList>)
target_link_libraries(spandrel_core PUBLIC spandrel_raster Qt6::Gui PRIVATE EXPAT::EXPAT JPEG::JPEG ZLIB::ZLIB ${DEFLATE}
    PkgConfig::ImageMetadata PkgConfig::TextLayout)
# libtiff and libqpdf are loaded when they are needed, so only their headers are used here.
target_include_directories(spandrel_core SYSTEM PRIVATE ${TIFF_INCLUDE_DIRS} ${Qpdf_INCLUDE_DIRS})
target_compile_definitions(spandrel_core PRIVATE ZLIB_CONST)
