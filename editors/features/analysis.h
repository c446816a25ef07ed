// One file's program, compiled as it stands or as it was mended, with the ways between the
// compiler's offsets and an editor's points.
#pragma once

#include <memory>
#include <optional>

#include "compiler/compilation.h"
#include "editors/features/answers.h"
#include "editors/features/mending.h"

namespace t2c::editors {

class Analysis {
 public:
  // `text` is that of the request's first input. A failure to read any file is kept, not thrown.
  Analysis(const Request& request, std::string text, Encoding encoding,
           std::optional<MendedText> mended = {});

  const std::string& path() const { return path_; }
  const std::string& text() const { return text_; }  // as typed, with `\n` line ends
  const std::optional<MendedText>& mended() const { return mended_; }
  Encoding encoding() const { return encoding_; }

  const Compilation* compilation() const { return compilation_.get(); }  // null after a failure
  const std::string& failure() const { return failure_; }
  bool has_right_syntax() const;
  size_t error_count() const;

  // The file of the program that `path` leads to, or null.
  const SourceFile* file_at(const FileSystem& files, const std::string& path) const;

  // It is made on first use. Empty if the checker could not run.
  const Index& index() const;

  uint32_t offset_at(Point point) const;  // in the first file
  Place place_of(Span span) const;
  bool is_in_first_file(Span span) const;

  // The name at a point of the first file, if the checker knows what it means.
  const Mention* mention_at(Point point) const;

  // The comment above a declaration, or else after it, without its marks.
  std::string comment_of(const Symbol& symbol) const;

 private:
  Point point_at(uint32_t offset) const;

  std::string path_;
  std::string text_;
  Encoding encoding_;
  std::optional<MendedText> mended_;
  std::unique_ptr<Compilation> compilation_;
  std::string failure_;
  mutable std::optional<Index> index_;
};

}  // namespace t2c::editors
