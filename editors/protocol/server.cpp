// The protocol's life cycle, and the copies of the client's buffers. A change only edits the text.
// Checking waits until the client is quiet or asks something, so a burst of changes costs one
// check.
#include "editors/protocol/server.h"

#include <algorithm>

#include "editors/features/columns.h"
#include "editors/protocol/requests.h"
#include "editors/protocol/uri.h"

namespace t2c::editors {
namespace {

using enum ErrorCode;

// A message may quote a file that is not UTF-8.
std::string written(Json message) {
  message["jsonrpc"] = "2.0";
  return message.dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string failure(const Json& id, ErrorCode code, const std::string& message) {
  return written({{"id", id}, {"error", {{"code", static_cast<int>(code)}, {"message", message}}}});
}

// What is nested more deeply than any message needs is left out, since JSON is copied by recursion.
Json parsed(const std::string& text) {
  constexpr int kDeepest = 100;
  return Json::parse(
      text, [](int depth, Json::parse_event_t, Json&) { return depth <= kDeepest; }, false);
}

const Json& member(const Json& object, const char* key) {
  static const Json kNothing;
  return object.is_object() && object.contains(key) ? object[key] : kNothing;
}

}  // namespace

class Server::Conversation {
 public:
  Conversation(Surroundings surroundings, std::string version)
      : surroundings_(std::move(surroundings)), version_(std::move(version)) {}

  std::vector<std::string> answer(const std::vector<std::string>& texts) {
    std::vector<Json> messages;
    cancelled_.clear();
    for (const std::string& text : texts) {
      const Json& message = messages.emplace_back(parsed(text));
      if (member(message, "method") == "$/cancelRequest")
        cancelled_.push_back(member(member(message, "params"), "id"));
    }
    for (const Json& message : messages) {
      if (!exit_status) take(message);
    }
    return std::exchange(out_, {});
  }

  std::optional<std::string> catch_up() {
    if (!session_ || is_shut_down_) return std::nullopt;
    const std::vector<std::string> paths = session_->stale_paths();
    if (paths.empty()) return std::nullopt;
    return publication(buffers_.at(paths[0]), requests_->diagnostics(paths[0]));
  }

  std::optional<int> exit_status;

 private:
  static std::string publication(const Buffer& buffer, Json diagnostics) {
    Json parameters = {{"uri", buffer.uri}, {"diagnostics", std::move(diagnostics)}};
    if (buffer.version.is_number_integer()) parameters["version"] = buffer.version;
    return written(
        {{"method", "textDocument/publishDiagnostics"}, {"params", std::move(parameters)}});
  }

  void take(const Json& message) {
    if (message.is_discarded())
      return out_.push_back(failure(nullptr, kParseError, "this is not JSON"));
    const Json& id = member(message, "id");
    const Json& method = member(message, "method");
    const bool has_id = id.is_string() || id.is_number_integer();
    if (method.is_null() && (message.contains("result") || message.contains("error"))) return;
    if (!method.is_string() || (message.contains("id") && !has_id)) {
      out_.push_back(
          failure(has_id ? id : Json(), kInvalidRequest, "a request needs a method and an id"));
    } else if (has_id) {
      std::string response = respond(id, method, member(message, "params"));
      out_.push_back(std::move(response));
    } else {
      notice(method, member(message, "params"));
    }
  }

  std::string respond(const Json& id, const std::string& method, const Json& parameters) {
    if (std::ranges::count(cancelled_, id) > 0) return failure(id, kCancelled, "it was cancelled");
    try {
      return written({{"id", id}, {"result", result_of(method, parameters)}});
    } catch (const ProtocolError& error) {
      return failure(id, error.code, error.what());
    } catch (const Refusal& refusal) {
      return failure(id, kRequestFailed, refusal.what());
    } catch (const Json::exception& error) {
      return failure(id, kInvalidParams, error.what());
    } catch (const std::exception& fault) {
      return failure(id, kInternalError, fault.what());
    }
  }

  Json result_of(const std::string& method, const Json& parameters) {
    if (is_shut_down_) throw ProtocolError(kInvalidRequest, "the server has been shut down");
    if (method == "initialize") return initialise(member(parameters, "capabilities"));
    if (!session_) throw ProtocolError(kNotInitialised, "`initialize` must come first");
    while (std::optional<std::string> news = catch_up()) out_.push_back(*news);
    is_shut_down_ = method == "shutdown";
    return is_shut_down_ ? Json() : requests_->answer(method, parameters);
  }

  Json initialise(const Json& client) {
    if (session_) throw ProtocolError(kInvalidRequest, "`initialize` may be sent only once");
    const Json& offered = member(member(client, "general"), "positionEncodings");
    if (std::ranges::count(offered, Json("utf-8")) > 0) encoding_ = Encoding::kUtf8;
    requests_.emplace(client, session_.emplace(surroundings_, encoding_), buffers_);
    Json capabilities = Requests::capabilities();
    capabilities["positionEncoding"] = encoding_ == Encoding::kUtf8 ? "utf-8" : "utf-16";
    return {{"capabilities", capabilities},
            {"serverInfo", {{"name", "tool2c"}, {"version", version_}}}};
  }

  // A notification has no answer, so a wrong one can only be logged.
  void notice(const std::string& method, const Json& parameters) {
    constexpr int kWarning = 2;
    if (method == "exit") exit_status = is_shut_down_ ? 0 : 1;
    if (!session_ || is_shut_down_) return;
    try {
      if (method == "textDocument/didOpen") open(parameters.at("textDocument"));
      if (method == "textDocument/didChange")
        change(parameters.at("textDocument"), parameters.at("contentChanges"));
      if (method == "textDocument/didClose") close(parameters.at("textDocument"));
      if (method == "textDocument/didSave" || method == "workspace/didChangeWatchedFiles")
        session_->forget_disk();
    } catch (const std::exception& error) {
      const std::string message = fmt::format("{} was ignored: {}", method, error.what());
      out_.push_back(written({{"method", "window/logMessage"},
                              {"params", {{"type", kWarning}, {"message", message}}}}));
    }
  }

  static std::string path_of(const Json& document) {
    return path_of_uri(document.at("uri").get<std::string>());
  }

  void open(const Json& document) {
    const Buffer buffer = {document.at("uri"), document.at("text"), member(document, "version")};
    const Language* language = find_language(document.value("languageId", ""));
    buffers_.insert_or_assign(path_of(document), buffer);
    session_->open(path_of(document), buffer.text, language);
  }

  void change(const Json& document, const Json& changes) {
    auto found = buffers_.find(path_of(document));
    if (found == buffers_.end()) throw Refusal("the file is not open");
    std::string text = found->second.text;
    for (const Json& each : changes) {
      const Json& range = member(each, "range");
      auto offset = [&](const char* key) {
        return offset_of(point_from(range.at(key)), text, encoding_);
      };
      const size_t start = range.is_null() ? 0 : offset("start");
      const size_t end = range.is_null() ? text.size() : std::max(start, offset("end"));
      text.replace(start, end - start, each.at("text").get_ref<const std::string&>());
    }
    found->second.version = member(document, "version");
    session_->open(found->first, found->second.text = std::move(text));
  }

  void close(const Json& document) {
    const std::string path = path_of(document);
    if (!buffers_.contains(path)) return;
    out_.push_back(publication({buffers_.at(path).uri, "", nullptr}, Json::array()));
    buffers_.erase(path);
    session_->close(path);
  }

  Surroundings surroundings_;
  std::string version_;
  Encoding encoding_ = Encoding::kUtf16;
  std::map<std::string, Buffer> buffers_;  // by path
  std::optional<Session> session_;
  std::optional<Requests> requests_;
  bool is_shut_down_ = false;
  std::vector<Json> cancelled_;
  std::vector<std::string> out_;
};

Server::Server(Surroundings surroundings, std::string version)
    : conversation_(std::make_unique<Conversation>(std::move(surroundings), std::move(version))) {}

Server::~Server() = default;

std::vector<std::string> Server::answer(const std::vector<std::string>& messages) {
  return conversation_->answer(messages);
}

std::optional<std::string> Server::catch_up() { return conversation_->catch_up(); }

std::optional<int> Server::exit_status() const { return conversation_->exit_status; }

}  // namespace t2c::editors
