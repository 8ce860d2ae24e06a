// The names depend only on the input, so that a second run replaces the pictures of the first.
#include "picture_output.hpp"

#include <filesystem>
#include <utility>

#include "console.hpp"
#include "io/text/ascii.hpp"
#include "io/text/escape.hpp"

namespace upward::cli {

namespace fs = std::filesystem;

bool names_folder(const std::string& path) {
  std::error_code missing;
  return path.ends_with('/') || (path != "-" && fs::is_directory(path, missing));
}

void keep_old_file(const std::string& path, io::OutputFile& draft) {
  const std::string other = draft.commit_beside(".partial");
  say(io::printable(path) + ": kept as it was, as some input was bad; the new results are in " +
      io::printable(other));
}

PictureOutput::PictureOutput(const Settings& settings, InputGuard& inputs)
    : settings_(settings), inputs_(inputs), into_folder_(names_folder(settings.output)) {}

void PictureOutput::add(PictureFile picture) {
  std::error_code error;
  if (into_folder_) {
    fs::create_directories(settings_.output, error);
    write(path_in_folder(picture.place), picture);
  } else if (settings_.output == "-" || fs::is_other(settings_.output, error)) {
    if (std::exchange(wrote_to_stream_, true) &&
        !io::is_one_of(settings_.picture_format, {"dot", "tikz"})) {
      throw io::OutputError(
          "upward: several graphs need a file each; name a folder, as in -o pictures/");
    }
    const auto room = make_room_for(picture.bytes);
    write(settings_.output, picture);
  } else if (picture.number == 1) {
    first_ = std::move(picture);
  } else {
    write(numbered_path(picture.number), picture);
  }
}

void PictureOutput::note_graphs(std::size_t count) {
  if (count < 2 || !first_) return;
  write(numbered_path(1), *first_);
  first_.reset();
}

void PictureOutput::finish(bool had_bad_input) {
  if (first_) write(settings_.output, *first_);
  for (const auto& [path, draft] : waiting_) {
    if (had_bad_input) {
      keep_old_file(path, *draft);
    } else {
      draft->commit();
    }
  }
}

std::string PictureOutput::path_in_folder(const Place& place) {
  fs::path input(place.file == "-" ? "graph" : place.file);
  if (io::is_one_of(input.extension().string(), {".gz"})) input.replace_extension();
  std::string stem = input.stem();
  if (!place.alone) stem += '-' + std::to_string(place.index + 1);
  // Some file systems ignore letter case.
  std::string name = stem;
  for (int copy = 2; !used_names_.insert(io::lower_case(name)).second; ++copy) {
    name = stem + '~' + std::to_string(copy);
  }
  const std::string& format = settings_.picture_format;
  return fs::path(settings_.output) / (name + '.' + (format == "tikz" ? "tex" : format));
}

std::string PictureOutput::numbered_path(std::size_t number) const {
  fs::path path(settings_.output);
  return path.replace_filename(path.stem().string() + '-' + std::to_string(number) +
                               path.extension().string());
}

void PictureOutput::write(const std::string& path, const PictureFile& picture) {
  inputs_.protect(path);
  auto file = std::make_unique<io::OutputFile>(path);
  file->write(picture.bytes);
  file->close(io::Sync::no);
  if (!file->replaces_a_file()) return file->commit();
  waiting_.emplace_back(path, std::move(file));
}

}  // namespace upward::cli
