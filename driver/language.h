// All that the driver knows about a language. Each command is the same driver, linked with one
// file from driver/languages that defines `language()`.
#pragma once

#include <memory>
#include <string_view>

#include "cgen/core/program.h"
#include "driver/options.h"
#include "support/workspace.h"
#include "views/outline.h"
#include "views/source_writer.h"

namespace t2c {

// Takes one program through its stages. It owns the syntax tree, which is freed once lowered.
class FrontEnd {
 public:
  virtual ~FrontEnd() = default;

  // The files named on the command line are in `workspace.sources` already.
  virtual void parse(Workspace& workspace, const Options& options) = 0;

  // Also called after syntax errors, unless declarations were lost.
  virtual void check(Workspace& workspace) = 0;

  // Called only if there were no errors.
  virtual void lower(core::Program& program) = 0;

  // For --tree and --format. Called only if the syntax is right.
  virtual Outline outline(const Sources& sources) const = 0;
  virtual std::string format(SourceWriter& out) const = 0;
};

struct Language {
  std::string_view name;
  std::string_view command;
  std::string_view extension;
  std::unique_ptr<FrontEnd> (*make_front_end)();
  bool has_imports = false;                 // then it takes several files, and -I
  std::vector<std::string> standards = {};  // for --std; the first is the default
};

const Language& language();

}  // namespace t2c
