#pragma once

/// Marks a function that runs for each pixel of an edge. Where the compiler can, it is built a second time for x86
/// processors with single instructions for bit tricks, and the program picks one when it starts.
#if defined(__x86_64__) && defined(__gnu_linux__) && !defined(__clang__) && __GNUC__ >= 12
#define SPANDREL_HOT_LOOP [[gnu::target_clones("arch=x86-64-v3", "default")]]
#else
#define SPANDREL_HOT_LOOP
#endif
