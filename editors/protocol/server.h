// The Language Server Protocol over a Session: messages in, and messages out.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "editors/features/session.h"

namespace t2c::editors {

class Server {
 public:
  Server(Surroundings surroundings, std::string version);
  Server(const Server&) = delete;
  Server& operator=(const Server&) = delete;
  ~Server();

  // Give it all the messages that have come, so that it can leave out what they make needless.
  std::vector<std::string> answer(const std::vector<std::string>& messages);

  // The diagnostics of one changed file, if there is one. Call this when no message is waiting.
  std::optional<std::string> catch_up();

  std::optional<int> exit_status() const;  // once the client has said `exit`

 private:
  class Conversation;  // the header of JSON is slow to compile
  std::unique_ptr<Conversation> conversation_;
};

}  // namespace t2c::editors
