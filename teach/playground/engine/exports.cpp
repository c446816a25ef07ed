// The engine's edge in WebAssembly. JSON text comes in and goes out, and so it does to Bison.
#include <cstdlib>
#include <memory>

#include "teach/json.h"
#include "teach/playground/engine/questions.h"

extern "C" char* run_bison(const char* request);  // in imports.js; its answer is from `malloc`

namespace t2c::teach {
namespace {

BisonOutput run_bison_in_worker(const std::vector<std::string>& arguments,
                                const std::string& grammar) {
  const std::string request = text_of({{"arguments", arguments}, {"grammar", grammar}});
  const std::unique_ptr<char, void (*)(void*)> reply(run_bison(request.c_str()), std::free);
  const Json output = Json::parse(reply.get());
  return {output.at("messages"), output.at("report")};
}

}  // namespace
}  // namespace t2c::teach

// The answer lasts until the next question.
extern "C" const char* answer(const char* question) {
  static std::string text;
  text = t2c::teach::answer_question(question, t2c::teach::run_bison_in_worker);
  return text.c_str();
}
