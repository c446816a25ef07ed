// All that the rest of the compiler knows about a language. languages.cpp has the table of them.
#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "cgen/core/program.h"
#include "compiler/request.h"
#include "support/workspace.h"
#include "views/index.h"
#include "views/outline.h"
#include "views/source_writer.h"

namespace t2c {

// Takes one program through its stages, and owns the syntax tree.
class FrontEnd {
 public:
  virtual ~FrontEnd() = default;

  // The request's inputs are in `workspace.sources` already.
  virtual void parse(Workspace& workspace, const Request& request) = 0;

  // Also called after syntax errors, unless declarations were lost.
  virtual void check(Workspace& workspace) = 0;

  // Called only if there were no errors.
  virtual void lower(core::Program& program) const = 0;

  // For --tree and --format. Called only if the syntax is right.
  virtual Outline outline(const Sources& sources) const = 0;
  virtual std::string format(SourceWriter& out) const = 0;

  // For editors. Called after `check`, even if that found errors or gave up.
  virtual Index index() const = 0;
};

struct Language {
  std::string_view id;  // the name of its folders; its command is this with `2c`
  std::string_view name;
  std::string_view extension;
  std::unique_ptr<FrontEnd> (*make_front_end)();
  bool has_imports = false;                          // then a program may be several files
  std::span<const std::string_view> standards = {};  // for --std; the first is the default

  std::string command() const { return std::string(id) + "2c"; }
};

std::span<const Language> languages();

// Both give null if there is none.
const Language* find_language(std::string_view id);
const Language* language_of_file(std::string_view path);

}  // namespace t2c
