// Passes walk trees by plain recursion, and trees may be 10,000 levels deep. So the compiler
// runs on a stack of its own, whatever `ulimit -s` says. Only the pages it touches cost memory.
#pragma once

#include <functional>

namespace t2c {

// `work` must not throw.
int run_on_large_stack(const std::function<int()>& work);

}  // namespace t2c
