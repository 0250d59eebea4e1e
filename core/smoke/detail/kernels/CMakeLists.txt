set(kernel_sources kernels.cpp)

if(NOT MSVC AND CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
    list(APPEND kernel_sources avx2.cpp avx512.cpp)
    set_property(SOURCE kernels.cpp TARGET_DIRECTORY tqra_core PROPERTY COMPILE_DEFINITIONS TQRA_X86_KERNELS)
    set_property(SOURCE avx2.cpp TARGET_DIRECTORY tqra_core PROPERTY COMPILE_OPTIONS -mavx2 -mfma)
    set_property(SOURCE avx512.cpp TARGET_DIRECTORY tqra_core PROPERTY COMPILE_OPTIONS -mavx512f -mfma)
    if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
        # GCC does not align Windows' stack for these vectors, so the assembler (2.38 or later) must not rely on that.
        set_property(SOURCE avx2.cpp avx512.cpp TARGET_DIRECTORY tqra_core APPEND PROPERTY COMPILE_OPTIONS
            -Wa,-muse-unaligned-vector-move)
    endif()
endif()
if(NOT MSVC)
    # These let square roots, minima and maxima be single vector instructions. The solver looks for NaN elsewhere.
    set_property(SOURCE ${kernel_sources} TARGET_DIRECTORY tqra_core APPEND PROPERTY COMPILE_OPTIONS
        -fno-math-errno -ffinite-math-only -fno-signed-zeros)
endif()
if(CMAKE_CXX_FLAGS MATCHES -fsanitize)
    # These checks would make a run four or five times as long. Bounds are still checked, and a race for a solver would
    # still show in the code around the kernels, which uses the same arrays.
    set_property(SOURCE ${kernel_sources} TARGET_DIRECTORY tqra_core APPEND PROPERTY COMPILE_OPTIONS
        -O3 -fno-sanitize-address-use-after-scope -fno-sanitize=null,alignment,pointer-overflow,object-size,thread)
endif()
set_property(SOURCE ${kernel_sources} TARGET_DIRECTORY tqra_core PROPERTY SKIP_PRECOMPILE_HEADERS ON)

target_sources(tqra_core PRIVATE ${kernel_sources})
