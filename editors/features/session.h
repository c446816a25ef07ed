// All that an editor can ask about the files it has open.
//
//     Session session;
//     session.open("a.tool", text);
//     session.hover("a.tool", {line, column});
//
// It touches no file, process or thread of its own accord, so a web page can have one too. Nothing
// is compiled until something is asked. Each feature is written once, over views/index.h.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <stdexcept>

#include "editors/features/analysis.h"

namespace t2c::editors {

// What a session knows beyond its open files. By default that is nothing.
struct Surroundings {
  const FileSystem* disk = nullptr;

  // Adds the flags of the file's project to a request. It may throw Failure.
  std::function<void(Request&)> configure = [](Request&) {};

  // The paths of the files that belong with this one.
  std::function<std::vector<std::string>(const std::string&)> neighbours = [](const std::string&) {
    return std::vector<std::string>();
  };

  // A path at which an editor can open a file that is built into the compiler.
  std::function<std::string(const SourceFile&)> show_built_in = [](const SourceFile& file) {
    return file.name;
  };
};

// Says why a request cannot be met.
struct Refusal : std::runtime_error {
  using runtime_error::runtime_error;
};

class Session {
 public:
  explicit Session(Surroundings surroundings = {}, Encoding encoding = Encoding::kUtf16);

  // Opening a file again replaces its text. Its suffix tells its language, unless that is given.
  void open(const std::string& path, std::string text, const Language* language = nullptr);
  void close(const std::string& path);
  void forget_disk();  // files there may have changed

  // Open files of our languages whose problems may have changed since they were last asked for.
  std::vector<std::string> stale_paths() const;

  // The rest throw Refusal if the file is not open, or is in no language of ours.
  const Language& language_of(const std::string& path);
  std::vector<Problem> problems(const std::string& path);  // problems.cpp
  std::optional<Edit> format(const std::string& path);

  // navigation.cpp
  std::optional<Hover> hover(const std::string& path, Point point);
  std::optional<Place> definition(const std::string& path, Point point);
  std::vector<Place> implementations(const std::string& path, Point point);
  std::vector<Heading> outline(const std::string& path);
  std::vector<Colour> colours(const std::string& path);

  // completion.cpp
  std::vector<Completion> complete(const std::string& path, Point point);
  std::optional<Signature> signature(const std::string& path, Point point);

  // references.cpp. The last two throw Refusal for a name that cannot be changed, or not to that.
  std::vector<Place> references(const std::string& path, Point point, bool with_declaration);
  std::vector<Range> highlights(const std::string& path, Point point);
  Range renamed_range(const std::string& path, Point point);
  std::vector<Edit> rename(const std::string& path, Point point, const std::string& name);

 private:
  struct Document {
    std::string path;
    const Language* language;
    std::string text;
    std::string flags_failure = {};
    std::shared_ptr<const Analysis> as_typed = {};
    std::shared_ptr<const Analysis> mended = {};
    bool is_stale = true;
  };

  // A symbol as one of the programs that have it sees it.
  struct Sighting {
    std::shared_ptr<const Analysis> analysis;
    const Symbol* symbol;
    bool is_overridden = false;  // that program has only a method which ours overrides
  };

  Document& document(const std::string& path);
  void note_change(const std::string& path, bool is_edit);
  Request request_for(Document& document, const FileSystem& files) const;

  std::shared_ptr<const Analysis> as_typed(Document& document);
  std::shared_ptr<const Analysis> understood(Document& document);  // mended if need be
  Analysis mend(Document& document, const Lexed& lexed, std::optional<uint32_t> cursor);
  Automaton& automaton_of(const Language& language);
  Place shown(const Analysis& analysis, Span span) const;

  std::vector<Document> possible_importers(const std::string& path, const Language& language) const;
  bool is_imported(const Document& document) const;
  std::vector<Sighting> sightings(const std::string& path, Point point);
  void check_renaming(const Analysis& program, const FileSystem& edited, const std::string& name);

  Surroundings surroundings_;
  Encoding encoding_;
  MemoryFiles files_;
  std::map<std::string, Document> documents_;
  std::map<const Language*, Automaton> automata_;
};

}  // namespace t2c::editors
