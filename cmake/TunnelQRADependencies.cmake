# What a program that links `core` needs. The build and the installed package both read this file.
find_package(fmt REQUIRED GLOBAL)
find_package(nlohmann_json 3.11 REQUIRED GLOBAL)
find_package(PkgConfig REQUIRED)
find_package(pugixml REQUIRED)
find_package(TBB REQUIRED)
find_package(Threads REQUIRED) # a static oneTBB needs it, and does not look for it
# Debian's CMake package for libzip insists on command-line tools that are not needed.
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET GLOBAL libzip)
