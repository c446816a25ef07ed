// The compiler as a library: text in, and diagnostics, views or C out.
//
//     MemoryFiles files;
//     files.put("hello.tool", text);
//     Compilation compilation({*find_language("tool"), files, {"hello.tool"}});
//     if (compilation.is_accepted()) use(Translation(compilation, Settings()).print_c());
//
// Nothing in it touches a process, a signal, the environment or a global, and all that it takes is
// freed with these objects. Trees are walked by recursion, so the deepest programs need a large
// stack. The library is for our own programs: it is not installed, and it may change.
#pragma once

#include <memory>
#include <sstream>
#include <string>
#include <vector>

#include "cgen/pipeline/run.h"
#include "cgen/print/print.h"
#include "compiler/language.h"

namespace t2c {

enum class Outcome : uint8_t { kWrongSyntax, kWrongMeaning, kAccepted };

// The first half: one program, read and checked.
class Compilation {
 public:
  // Throws Failure for a file that cannot be read, or that is empty, binary or too large.
  explicit Compilation(const Request& request);
  Compilation(const Compilation&) = delete;
  Compilation& operator=(const Compilation&) = delete;

  Outcome outcome() const { return outcome_; }
  bool is_accepted() const { return outcome_ == Outcome::kAccepted; }
  const Language& language() const { return language_; }
  const Sources& sources() const { return workspace_.sources; }
  const Diagnostics& diagnostics() const { return workspace_.diagnostics; }

  // These are empty unless the request's goal keeps them.
  const std::vector<Token>& tokens() const { return log_.tokens; }
  const std::vector<Span>& comments() const { return log_.comments; }
  std::string bison_trace() const { return bison_trace_.str(); }

  // These need the syntax to be right, and the second needs the goal kLayout.
  Outline outline() const { return front_end_->outline(sources()); }
  std::string formatted() const;

  // Empty if the checker did not run.
  Index index() const { return is_checked_ ? front_end_->index() : Index(); }

  // A long program's tree is large, and a Translation that has been made no longer needs it.
  void free_tree() { front_end_.reset(); }

 private:
  friend class Translation;

  void analyse(const Request& request);

  const Language& language_;
  std::vector<std::string> exports_;
  ParseLog log_;
  std::ostringstream bison_trace_;
  Workspace workspace_;
  std::unique_ptr<FrontEnd> front_end_;
  bool is_checked_ = false;
  Outcome outcome_ = Outcome::kWrongSyntax;
};

// The second half: an accepted program as a core tree, and then as C.
class Translation {
 public:
  // Lowers the program. The compilation must outlive this. Throws Failure for a wrong export.
  Translation(const Compilation& compilation, const Settings& settings);
  Translation(const Translation&) = delete;
  Translation& operator=(const Translation&) = delete;

  // Call this at most once. It gives the tree as text if `watch` asks for that.
  std::string run_passes(const core::Watch& watch = {});

  // Runs the passes first, unless they have run.
  std::string print_c(std::vector<core::Origin>* origins = nullptr);

  // For a library, after its C has been printed.
  std::string print_header() const;

  const core::Context& context() const { return context_; }

 private:
  const Sources& sources_;
  core::Program program_;
  core::Context context_;
  bool is_prepared_ = false;
};

}  // namespace t2c
