#include "harness/store/artifact.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "datasets/formats/text/escape.hpp"
#include "harness/plugins/compile.hpp"
#include "harness/plugins/program_file.hpp"
#include "harness/store/folder.hpp"
#include "harness/store/result_file.hpp"
#include "harness/system/installation.hpp"

namespace cyclebench {
namespace {

namespace fs = std::filesystem;

constexpr const char* script_text = R"sh(#!/bin/sh
# Runs the experiments again, and exits with 0 if every value comes out as in results/.
# Further arguments go to `cyclebench run`. OUT names the folder for the new rows.
set -u
here=$(cd "$(dirname "$0")" && pwd)
out=${{OUT:-$(mktemp -d "$here/rerun-XXXXXX" 2>/dev/null || mktemp -d)}}

# Status 1 means that a row is wrong, which it may have been before. The comparison decides.
run() {{
  cyclebench run --out "$out" "$@" || [ $? -eq 1 ] || exit 2
}}

{}
cyclebench plot "$out" || echo "The figures were not drawn." >&2
cyclebench diff "$here/results" "$out" --same-values || exit 1
echo "Every value came out again. The new rows are in $out."
)sh";

constexpr const char* readme_text = R"(# Results of cyclebench, and what they were made from

`results/` holds the rows of {0}, with any report and figures that were drawn from them.
`inputs/` holds the experiments, the plug-ins and the graphs.

To run it all again, put `cyclebench` on your `PATH` and call `./rerun.sh`. Plug-ins that are source files
also need a C++ compiler. The script measures into a new folder, compares that with `results/`, and exits
with 0 if every value has come out again. Times will differ. On a slower machine, pass it a longer
`--time-limit`.

This was packed by cyclebench {1}, commit {2}.

## What is left out

- {3}.
)";

bool lies_in(const fs::path& path, const fs::path& folder) {
  const fs::path way = path.lexically_normal().lexically_relative(folder.lexically_normal());
  return !way.empty() && *way.begin() != "..";
}

std::vector<fs::path> files_under(const fs::path& path) {
  if (!is_directory(path)) return {path};
  std::vector<fs::path> files;
  for (const auto& entry : fs::recursive_directory_iterator(path)) {
    if (entry.is_regular_file()) files.push_back(entry.path());
  }
  return files;
}

/// One experiment of the folder.
struct Packed {
  std::string name;
  std::string text;  // Empty if the program brings it along.
  Needs needs;
  std::vector<Row> rows;
};

class Packer {
 public:
  Packer(const fs::path& results, const std::vector<fs::path>& more) {
    std::set<fs::path> taken{"REPORT.md", "APPENDIX.md", "report.html", "figures",
                             "tables",    "rounds",      "logs"};
    for (const std::string& name : result_files_in(results)) {
      read_experiment(results, name);
      taken.insert({stored_form(csv_path(results, name)).filename(), record_path("", name)});
    }
    if (experiments_.empty())
      throw InvalidInput(results.string() + " holds no results whose experiment is known");
    for (const fs::path& path : more) {
      if (!exists(path)) throw InvalidInput(path.string() + ": no such file or folder");
      for (const fs::path& file : files_under(absolute(path))) inputs_.try_emplace(file);
    }
    copy_results(results, taken);
    copy_inputs();
  }

  Artifact finish() {
    std::string commands;
    std::vector<std::string> names;
    for (const Packed& experiment : experiments_) {
      commands += command_for(experiment);
      names.push_back('`' + experiment.name + '`');
    }
    leave_out("cyclebench itself, with its own algorithms, families and graphs");
    artifact_.texts[rerun_script] = fmt::format(script_text, commands);
    artifact_.texts["README.md"] =
        fmt::format(readme_text, fmt::join(names, ", "), build_info.version, build_info.commit,
                    fmt::join(artifact_.left_out, ".\n- "));
    for (const auto& text : artifact_.texts) artifact_.copies.erase(text.first);
    return artifact_;
  }

 private:
  void leave_out(const std::string& remark) {
    std::vector<std::string>& all = artifact_.left_out;
    if (std::count(all.begin(), all.end(), printable(remark)) == 0)
      all.push_back(printable(remark));
  }

  void read_experiment(const fs::path& results, const std::string& name) {
    RunRecord record = read_record(record_path(results, name)).value_or(RunRecord());
    const fs::path file = record.facts["file"];
    const bool is_shipped =
        file.is_relative() && exists(resources() / "experiments" / (name + ".toml"));
    if (!is_shipped && record.facts["source"].empty())
      return leave_out("the experiment " + name + ", since no run record has its text");
    if (record.facts.contains("unfinished")) leave_out("the rest of the unfinished run of " + name);
    if (!record.needs) {
      leave_out("any plug-ins and graph files of " + name +
                ", which its earlier release did not record; run it again to have them packed");
      record.needs =
          Needs{is_shipped ? "" : file.parent_path(), "", {"--scale=" + record.facts["scale"]}};
    }
    Needs& needs = *record.needs;
    if (is_shipped) needs.folder.clear();
    inputs_.insert(needs.graphs.begin(), needs.graphs.end());
    for (const NeededPlugin& plugin : needs.plugins) add_plugin(plugin);
    const std::string& text = record.facts["source"];
    for (std::size_t end = 0; (end = text.find(".mplstyle", end + 1)) != std::string::npos;) {
      const std::size_t start = text.find_last_of("\"'\n", end) + 1;
      const fs::path style =
          fs::path(needs.folder) / text.substr(start, end - start).append(".mplstyle");
      if (style.is_absolute() && exists(style)) inputs_.try_emplace(style);
    }
    experiments_.push_back({name, is_shipped ? "" : record.facts["source"], needs,
                            read_rows(csv_path(results, name))});
  }

  void add_plugin(const NeededPlugin& plugin) {
    const fs::path file = plugin.file;
    NeededFiles files = plugin.files;
    if (file.extension() == ".toml" && exists(file)) {
      add_program(file, files);
    } else if (file.extension() != ".toml" && !is_source_file(file)) {
      leave_out(fmt::format(
          "a way to rebuild {}, which is packed as it was built, {} its source. It runs only with "
          "this version of cyclebench; name the source file as the plug-in to avoid that",
          file.filename().string(), files.size() > 1 ? "beside" : "without"));
    }
    inputs_.merge(files);
  }

  /// An absolute path in its command is made relative if it leads into the program's folder.
  /// Otherwise it is taken for something that is installed.
  void add_program(const fs::path& file, NeededFiles& files) {
    const ProgramFile program = read_program_file(file);
    std::string text = binary_content(file);
    std::set<std::string> installed;
    for (const std::string& word : program.command) {
      if (word.starts_with('/') && files.contains(word) &&
          lies_in(fs::weakly_canonical(word), canonical(program.folder))) {
        const fs::path way = fs::path(word).lexically_relative(program.folder);
        for (std::size_t at = 0; (at = text.find(word)) != std::string::npos;)
          text.replace(at, word.size(), "./" + way.string());
        rewritten_[file] = text;
      } else if (word.starts_with('/') && files.contains(word)) {
        files.erase(word);
        installed.insert(word);
      }
    }
    if (!files.contains(program.folder / program.command[0])) installed.insert(program.command[0]);
    if (!installed.empty()) {
      leave_out(fmt::format("{}, which {} needs installed", fmt::join(installed, " and "),
                            program.info.name));
    }
    leave_out("any files that " + program.info.name +
              " reads and its command does not name; --add packs more");
  }

  void copy_results(const fs::path& results, const std::set<fs::path>& taken) {
    std::set<std::string> others;
    for (const auto& entry : fs::directory_iterator(results)) {
      if (entry.path().filename() == ".lock") continue;
      if (!taken.contains(entry.path().filename())) {
        others.insert(entry.path().filename());
        continue;
      }
      for (const fs::path& file : files_under(entry.path()))
        artifact_.copies["results" / file.lexically_relative(results)] = absolute(file);
    }
    if (!others.empty())
      leave_out(fmt::format("from the folder of results: {}", fmt::join(others, ", ")));
  }

  /// The inputs keep their places below the deepest folder that holds them all.
  void copy_inputs() {
    const auto reach = [&](const fs::path& folder) {
      if (base_.empty()) base_ = folder.lexically_normal();
      while (!folder.empty() && !lies_in(folder, base_)) base_ = base_.parent_path();
    };
    for (const Packed& experiment : experiments_) {
      reach(experiment.needs.folder);
      reach(experiment.needs.root);
      for (const std::string& folder : experiment.needs.data) reach(folder);
    }
    for (const auto& input : inputs_) reach(fs::path(input.first).parent_path());
    for (const auto& [file, content] : inputs_) {
      if (!fs::is_regular_file(file)) {
        leave_out(file + ", which is gone, so that the rerun will fail");
        continue;
      }
      if (!content.empty() && content != fingerprint(binary_content(file)))
        leave_out("the version of " + file + " that gave the results; it has changed since");
      artifact_.copies[inside(file)] = file;
    }
    for (const auto& [file, text] : rewritten_) artifact_.texts[inside(file)] = text;
  }

  fs::path inside(const fs::path& path) const {
    return ("inputs" / path.lexically_normal().lexically_relative(base_)).lexically_normal();
  }

  std::string in_script(const fs::path& path) const {
    return "\"$here\"/" + shell_word(inside(path).string());
  }

  std::string command_for(const Packed& experiment) {
    const Needs& needs = experiment.needs;
    const fs::path file = fs::path(needs.folder) / (experiment.name + ".toml");
    std::vector<std::string> words{experiment.text.empty() ? shell_word(experiment.name)
                                                           : in_script(file)};
    if (!experiment.text.empty()) artifact_.texts[inside(file)] = experiment.text;
    for (const std::string& flag : needs.flags) words.push_back(shell_word(flag));
    if (!needs.root.empty()) words.push_back("--root " + in_script(needs.root));
    for (const std::string& folder : needs.data) {
      const auto is_from_it = [&](const auto& graph) { return lies_in(graph.first, folder); };
      if (std::any_of(needs.graphs.begin(), needs.graphs.end(), is_from_it))
        words.push_back("--data " + in_script(folder));
    }
    for (const NeededPlugin& plugin : needs.plugins) {
      if (plugin.by_experiment) continue;
      words.push_back(
          (plugin.tag.empty() ? "--plugin " : "--plugin-as " + shell_word(plugin.tag) + '=') +
          in_script(plugin.file));
    }
    std::map<std::string, std::set<std::string>> algorithms;
    for (const Row& row : experiment.rows)
      algorithms[row.at("joined") == "1" ? "--with=" : "--algorithms="].insert(row.at("algorithm"));
    if (!algorithms.contains("--algorithms=") && !algorithms.empty())
      algorithms["--algorithms="] = algorithms["--with="];
    for (const auto& [flag, names] : algorithms)
      words.push_back(shell_word(fmt::format("{}{}", flag, fmt::join(names, ","))));
    return fmt::format("run {} \"$@\"\n", fmt::join(words, " \\\n  "));
  }

  Artifact artifact_;
  std::vector<Packed> experiments_;
  NeededFiles inputs_;
  std::map<fs::path, std::string> rewritten_;
  fs::path base_;
};

}  // namespace

Artifact artifact_of(const fs::path& results, const std::vector<fs::path>& more) {
  return Packer(results, more).finish();
}

}  // namespace cyclebench
