// Keeps Verilator's runtime from printing and from ending the process, which is a JVM. Included
// ahead of every file that is compiled against Verilator.
#ifndef FE310_HOOKS_H_
#define FE310_HOOKS_H_

#define VL_USER_FINISH
#define VL_USER_STOP
#define VL_USER_FATAL
#define VL_PRINTF fe310::Print

namespace fe310 {
int Print(const char* format, ...);
}

#include "verilated.h"

#endif  // FE310_HOOKS_H_
