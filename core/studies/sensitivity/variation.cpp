#include "core/studies/sensitivity/variation.h"

#include "core/model/tubes.h"
#include "core/schema/findings.h"
#include "core/schema/validation.h"
#include "core/studies/study.h"

#include <cmath>

namespace tqra {
namespace {

std::pair<std::string_view, std::string_view> firstStep(std::string_view path) {
    path.remove_prefix(path.starts_with('/') ? 1 : 0);
    const std::size_t slash = std::min(path.find('/'), path.size());
    return {path.substr(0, slash), path.substr(slash)};
}

std::size_t changeNumbers(const Input& record, void* owner, std::string_view path,
                          const std::function<double(double)>& change) {
    const auto [key, rest] = firstStep(path);
    std::size_t changed = 0;
    for (const Input& input : record.members) {
        if (key != "*" && key != input.key) {
            continue;
        }
        if (input.kind == InputKind::Record || input.kind == InputKind::List) {
            const auto [which, inItem] =
                input.kind == InputKind::List ? firstStep(rest) : std::pair{std::string_view("*"), rest};
            const Input* id = input.member("id");
            for (std::size_t index = 0; index < input.access.count(owner).value_or(0); ++index) {
                void* item = const_cast<void*>(input.access.item(owner, index));
                if (which == "*" || which == std::to_string(index) ||
                    (id != nullptr && std::get<std::string>(id->access.get(item)) == which)) {
                    changed += changeNumbers(input, item, inItem, change);
                }
            }
        } else if (input.kind == InputKind::Flag && key != "*" && rest.empty()) {
            input.access.set(owner, change(std::get<bool>(input.access.get(owner)) ? 1 : 0) >= 0.5);
            ++changed;
        } else if (const InputValue value = input.access.get(owner);
                   rest.empty() && input.kind != InputKind::Choice && std::holds_alternative<double>(value)) {
            const double number = change(std::get<double>(value));
            input.access.set(owner,
                             input.kind == InputKind::Integer ? std::round(std::clamp(number, -2e9, 2e9)) : number);
            ++changed;
        }
    }
    return changed;
}

std::optional<Message> faultOf(const Project& project, const VariedInput& input, bool isShipped) {
    if (input.low > input.high) {
        return Message("{0}: the low setting is above the high one.", displayName(input));
    }
    for (const double setting : {input.low, input.high}) {
        Project varied = project;
        const auto leading = std::ranges::count_if(input.paths, [&](const std::string& path) {
            return vary(varied, {.paths = {path}, .variation = input.variation}, setting) > 0;
        });
        if (leading == 0 || (!isShipped && leading < std::ssize(input.paths))) {
            return Message("{0}: its keys must each lead to a number that this project has.", displayName(input));
        }
        for (const Diagnostic& diagnostic : validate(varied)) {
            if (diagnostic.severity == Severity::Error) {
                return Message("{0} cannot be set to {1}: {2}", displayName(input), setting, diagnostic.placed());
            }
        }
    }
    return std::nullopt;
}

} // namespace

std::size_t vary(Project& project, const VariedInput& input, double setting) {
    std::size_t changed = 0;
    editTubes(project, [&](Project& tube) {
        std::size_t inTube = 0;
        for (const std::string& path : input.paths) {
            inTube += changeNumbers(projectSchema(), &tube, path, [&](double value) {
                return input.variation == Variation::Factor ? value * setting : setting;
            });
        }
        changed = std::max(changed, inTube);
    });
    return changed;
}

std::vector<VariedInput> usableInputs(const Project& project, std::vector<Message>& notes) {
    return usableInputs(project, project.studies.sensitivity.inputs, "/studies/sensitivity/inputs", notes);
}

std::vector<VariedInput> usableInputs(const Project& project, const std::vector<VariedInput>& inputs,
                                      const std::string& pointer, std::vector<Message>& notes) {
    const std::vector<VariedInput> shipped = variationLibrary();
    std::vector<VariedInput> usable;
    for (std::size_t index = 0; index < inputs.size(); ++index) {
        const bool isShipped = std::ranges::find(shipped, inputs[index]) != shipped.end();
        const std::optional<Message> fault = faultOf(project, inputs[index], isShipped);
        if (!fault) {
            usable.push_back(inputs[index]);
        } else if (isShipped) {
            notes.emplace_back("Left out. {0}", *fault);
        } else {
            throw InputError({{.pointer = validation::itemPointer(pointer, index), .message = *fault}});
        }
    }
    if (usable.empty()) {
        throw InputError({{.pointer = pointer, .message = Message("there is no input to vary.")}});
    }
    return usable;
}

} // namespace tqra
