// Obeys the directives of headers, and gathers the words that are left.
#pragma once

#include <set>
#include <unordered_map>

#include "grammar/c/macros.h"
#include "grammar/c/read.h"
#include "grammar/c/reader.h"

namespace t2c::c {

class Preprocessor {
 public:
  Preprocessor(Workspace& workspace, Reader& reader, const Search& search);

  // The file's words, with those of its includes. Throws TooMuch.
  Words run(const SourceFile& file);

  Macros& macros() { return macros_; }

  // The file itself, and all that it includes in quotes or from its own library's folder.
  std::set<const SourceFile*> parts_of(const SourceFile& file);

 private:
  struct Conditional {
    Span span;
    bool is_live;     // its present branch is being read
    bool is_settled;  // no later branch can be
  };

  // A file that is being read.
  struct Visit {
    const SourceFile* file;  // null for the text that comes before every header
    std::vector<Conditional> open = {};

    bool is_live() const { return open.empty() || open.back().is_live; }
  };

  void read(const SourceFile& file, Span from);
  void read(Visit visit, WordRange words);
  void obey(Visit& visit, const Word& directive, WordRange rest);
  void branch(Visit& visit, const Word& directive, WordRange rest);
  bool holds(const Visit& visit, std::string_view directive, WordRange rest);
  void include(const SourceFile& from, const Word& directive, WordRange rest);
  std::string find_include(const SourceFile* from, WordRange words, bool is_next = false) const;
  void flush();

  Workspace& workspace_;
  Reader& reader_;
  const Search& search_;
  Macros macros_;
  Words unexpanded_;
  Words output_;
  size_t depth_ = 0;
  std::unordered_map<const SourceFile*, Words> words_of_;
  std::unordered_map<const SourceFile*, std::set<const SourceFile*>>
      parts_;  // that each includes itself
  std::set<const SourceFile*> only_once_;
};

}  // namespace t2c::c
