// -MD and -MF: a rule that tells Make or Ninja which files the output was made from.
#pragma once

#include <string>

#include "driver/options.h"
#include "driver/output.h"
#include "support/sources.h"

namespace t2c {

// Throws Failure if the rule has no file to name.
Result dependencies_of(const std::string& output, const Options& options, const Sources& sources);

}  // namespace t2c
