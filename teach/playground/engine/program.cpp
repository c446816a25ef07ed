// Every folder among the files is searched for imports. The board library is read only for a
// program that may want it.
#include "teach/playground/engine/program.h"

#include <algorithm>

#include "support/embedded.h"
#include "support/failure.h"

namespace t2c {
EmbeddedFiles runtime_files();
}

namespace t2c::teach {

const Language& language_of(const Json& question) {
  const Language* language = find_language(question.at("language").get<std::string>());
  if (!language) throw Failure("there is no such language");
  return *language;
}

AskedProgram::AskedProgram(const Json& question) : request_{language_of(question), files_, {}} {
  std::vector<std::string>& folders = request_.import_folders;
  for (const Json& file : question.at("files")) {
    const std::string name = file.at("name");
    const std::string text = file.at("text");
    files_.put(name, text);
    if (request_.inputs.empty()) request_.inputs = {name};
    const std::string folder = name.substr(0, name.rfind('/') + 1);
    if (!folder.empty() && std::ranges::count(folders, folder) == 0) folders.push_back(folder);
    if (text.find("Board") != std::string::npos || text.find("board_") != std::string::npos) {
      request_.headers.built_in = {
          {"board.h", std::string(runtime_files().text_of("board/board.h"))}};
    }
  }
  const std::string standard = question.value("standard", "");
  if (std::ranges::count(request_.language.standards, standard) > 0) request_.standard = standard;
}

Request AskedProgram::request(Request::Goal goal) const {
  Request request = request_;
  request.goal = goal;
  return request;
}

}  // namespace t2c::teach
