// The options that make a library: --export, --prefix and --header.
#pragma once

#include "driver/options.h"

namespace t2c {

// Gives a library its default prefix. Throws Failure if these options do not suit the others.
void settle_library(Options& options);

}  // namespace t2c
