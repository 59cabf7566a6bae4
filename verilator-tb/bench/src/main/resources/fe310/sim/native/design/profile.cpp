// Linked only into a design that is being profiled, which would otherwise save its counts at exit.
extern "C" void __gcov_dump();

extern "C" __attribute__((visibility("default"))) void fe310_save_profile() { __gcov_dump(); }
