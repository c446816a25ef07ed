// The protocol's requests about a document, and the JSON of our answers.
#pragma once

#include <map>
#include <nlohmann/json.hpp>

#include "editors/features/session.h"

namespace t2c::editors {

using Json = nlohmann::json;

// The protocol's numbers.
enum class ErrorCode : int32_t {
  kParseError = -32700,
  kInternalError = -32603,
  kInvalidParams = -32602,
  kMethodNotFound = -32601,
  kInvalidRequest = -32600,
  kNotInitialised = -32002,
  kCancelled = -32800,
  kRequestFailed = -32803,
};

struct ProtocolError : std::runtime_error {
  ProtocolError(ErrorCode code, const std::string& message) : runtime_error(message), code(code) {}

  ErrorCode code;
};

// A file as the client has it, with its own line ends.
struct Buffer {
  std::string uri;
  std::string text;
  Json version;
};

Point point_from(const Json& position);

class Requests {
 public:
  Requests(const Json& client, Session& session, const std::map<std::string, Buffer>& buffers);

  static Json capabilities();

  // Throws ProtocolError, Refusal, or JSON's own exception for parameters of the wrong form.
  Json answer(const std::string& method, const Json& parameters);

  Json diagnostics(const std::string& path);

 private:
  struct Question {
    std::string path;
    const Json& parameters;

    Point point() const { return point_from(parameters.at("position")); }
  };

  Json hover(const Question& question);
  Json definition(const Question& question);
  Json references(const Question& question);
  Json implementations(const Question& question);
  Json highlights(const Question& question);
  Json outline(const Question& question);
  Json completion(const Question& question);
  Json signature(const Question& question);
  Json prepare_rename(const Question& question);
  Json rename(const Question& question);
  Json formatting(const Question& question);
  Json quick_fixes(const Question& question);
  Json colours(const Question& question);

  std::string uri_of(const std::string& path) const;
  Json location(const Place& place) const;
  Json locations(const std::vector<Place>& places) const;
  Json diagnostic(const Problem& problem) const;
  Json workspace_edit(const std::vector<Edit>& edits) const;
  void flatten(const std::string& path, const std::vector<Heading>& headings,
               const std::string& container, Json& symbols) const;

  Session& session_;
  const std::map<std::string, Buffer>& buffers_;
  bool takes_markdown_, takes_nested_symbols_, takes_label_offsets_;
};

}  // namespace t2c::editors
