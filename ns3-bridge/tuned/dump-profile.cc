// The runner leaves by _exit, which would lose the profile. The linker's --wrap sends it here.
// NOLINTBEGIN(bugprone-reserved-identifier,readability-identifier-naming): the linker's names.
extern "C" {
void __gcov_dump();
[[noreturn]] void __real__exit(int status);

[[noreturn, gnu::used]] void __wrap__exit(int status) {
  __gcov_dump();
  __real__exit(status);
}
}
// NOLINTEND(bugprone-reserved-identifier,readability-identifier-naming)
