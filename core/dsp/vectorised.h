#pragma once

/// Compiles a function for AVX2 as well, and has the right one chosen when the program starts. Such a function adds in
/// a fixed order and fuses nothing, so every CPU gives the same bits. ThreadSanitizer cannot start with these.
#if defined(__x86_64__) && defined(__linux__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define PB_VECTORISED [[gnu::target_clones("avx2", "default"), gnu::flatten]]
#else
#define PB_VECTORISED
#endif
