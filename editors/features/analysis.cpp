// The compiler sees the mended text, and the editor the typed one. They have the same lines.
#include "editors/features/analysis.h"

#include "editors/features/columns.h"
#include "editors/features/comments.h"

namespace t2c::editors {

Analysis::Analysis(const Request& request, std::string text, Encoding encoding,
                   std::optional<MendedText> mended)
    : path_(request.inputs[0]),
      text_(std::move(text)),
      encoding_(encoding),
      mended_(std::move(mended)) {
  MemoryFiles files(&request.files);
  files.put(path_, mended_ ? mended_->text : text_);
  try {
    compilation_ = std::make_unique<Compilation>(request.reading(files));
  } catch (const std::exception& failure) {
    failure_ = failure.what();
  }
}

bool Analysis::has_right_syntax() const {
  return compilation_ && compilation_->outcome() != Outcome::kWrongSyntax;
}

size_t Analysis::error_count() const {
  return compilation_ ? compilation_->diagnostics().error_count() : 1;
}

const SourceFile* Analysis::file_at(const FileSystem& files, const std::string& path) const {
  return compilation_ ? compilation_->sources().find(files, path) : nullptr;
}

const Index& Analysis::index() const {
  if (!index_) index_ = compilation_ ? compilation_->index() : Index();
  return *index_;
}

uint32_t Analysis::offset_at(Point point) const {
  const auto offset = static_cast<uint32_t>(offset_of(point, text_, encoding_));
  return mended_ ? mended_->from_original(offset) : offset;
}

bool Analysis::is_in_first_file(Span span) const {
  return compilation_->sources().file_at(span.begin).index == 0;
}

Point Analysis::point_at(uint32_t offset) const {
  const Position position = compilation_->sources().position(offset);
  const SourceFile& file = *position.file;
  Span before = {file.line_starts[position.line - 1], offset};
  const bool is_mended = file.index == 0 && mended_;
  if (!is_mended && file.continuation_bytes.empty())
    return {position.line - 1, position.column - 1};
  if (!is_mended) return {position.line - 1, columns_in(file.text_of(before), encoding_)};
  before = {mended_->to_original(before.begin), mended_->to_original(before.end)};
  const std::string_view typed =
      std::string_view(text_).substr(before.begin, before.end - before.begin);
  return {position.line - 1, columns_in(typed, encoding_)};
}

Place Analysis::place_of(Span span) const {
  const SourceFile& file = compilation_->sources().file_at(span.begin);
  const uint32_t begin = std::min(span.begin, file.whole().end);
  return {file.name, {point_at(begin), point_at(std::clamp(span.end, begin, file.whole().end))}};
}

// Where tokens were supplied at the point, the name may be on either side of them.
const Mention* Analysis::mention_at(Point point) const {
  const uint32_t offset = offset_at(point);
  const uint32_t typed = mended_ ? mended_->to_original(offset) : offset;
  const uint32_t before = mended_ && typed > 0 ? mended_->from_original(typed - 1) + 1 : offset;
  for (const uint32_t each : {offset, before}) {
    const Mention* mention = index().mention_at(each);
    if (mention && mention->symbol && !is_supplied(mention->symbol->name.name.text()))
      return mention;
  }
  return nullptr;
}

std::string Analysis::comment_of(const Symbol& symbol) const {
  if (!symbol.has_place() || symbol.kind == Symbol::kParameter) return "";
  const SourceFile& file = compilation_->sources().file_at(symbol.name.span.begin);
  const uint32_t start = symbol.whole.end > 0 ? symbol.whole.begin : symbol.name.span.begin;
  if (file.index > 0) return comment_beside(file.text, start - file.base);
  return comment_beside(text_, mended_ ? mended_->to_original(start) : start);
}

}  // namespace t2c::editors
