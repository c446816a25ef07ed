// Each question opens the program in a session of its own.
#include "teach/playground/engine/assistance.h"

#include "editors/features/session.h"
#include "teach/playground/engine/program.h"

namespace t2c::teach {
namespace {

// Calls a feature of the session at the question's place.
template <class Feature>
auto ask_session(const Json& question, Feature feature) {
  const AskedProgram program(question);
  const Request model = program.request();
  editors::Surroundings surroundings;
  surroundings.disk = &model.files;
  surroundings.configure = [&](Request& request) {
    request.standard = model.standard;
    request.headers = model.headers;
    request.import_folders = model.import_folders;
  };
  editors::Session session(surroundings);
  session.open(model.inputs[0], question.at("files")[0].at("text"), &model.language);
  return (session.*feature)(model.inputs[0], {question.at("line"), question.at("column")});
}

// By the names of CodeMirror's icons.
const char* type_of(const editors::Completion& choice) {
  constexpr const char* kTypes[] = {"class",    "class",    "type",     "method",
                                    "function", "property", "variable", "variable"};
  return choice.kind ? kTypes[*choice.kind] : "keyword";
}

}  // namespace

std::string about_hover(const Json& question) {
  const auto hover = ask_session(question, &editors::Session::hover);
  if (!hover) return text_of({{"hover", nullptr}});
  const Json columns = Json::array({hover->range.start.column, hover->range.end.column});
  return text_of(
      {{"hover",
        {{"columns", columns}, {"code", hover->declaration}, {"comment", hover->comment}}}});
}

std::string about_completion(const Json& question) {
  const Json choices =
      array_of(ask_session(question, &editors::Session::complete),
               [](const editors::Completion& it) -> Json {
                 return {{"label", it.name}, {"type", type_of(it)}, {"detail", it.detail}};
               });
  return text_of({{"choices", choices}});
}

}  // namespace t2c::teach
