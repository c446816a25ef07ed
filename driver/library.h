// The options that make a library: --export, --prefix and --header.
#pragma once

#include "compiler/compilation.h"
#include "driver/options.h"

namespace t2c {

// Gives a library its default prefix. Throws Failure if these options do not suit the others.
void settle_library(Options& options);

// `output` is where the C goes.
void write_header(const Translation& translation, const Options& options, const Sources& sources,
                  const std::string& output);

}  // namespace t2c
