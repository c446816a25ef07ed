// The program that a question is about: some files, of which the first is the one in the editor.
#pragma once

#include "compiler/language.h"
#include "teach/json.h"

namespace t2c::teach {

const Language& language_of(const Json& question);

class AskedProgram {
 public:
  explicit AskedProgram(const Json& question);
  AskedProgram(const AskedProgram&) = delete;
  AskedProgram& operator=(const AskedProgram&) = delete;

  Request request(Request::Goal goal = Request::kMeaning) const;

 private:
  MemoryFiles files_;
  Request request_;
};

}  // namespace t2c::teach
