#include "core/project/provenance.h"

#include "core/schema/schema.h"

#include <charconv>

namespace tqra {
namespace {

/// The items of these lists carry one source for all their values.
template <class Item>
const Source* itemSource(const std::vector<Item>& items, std::string_view list, std::string_view pointer) {
    std::size_t index = items.size();
    if (pointer.starts_with(list)) {
        std::from_chars(pointer.data() + list.size(), pointer.data() + pointer.size(), index);
    }
    return index < items.size() ? &items[index].source : nullptr;
}

Source defaultSource(const Project& project, const std::string& pointer) {
    const DangerousGoods& goods = project.hazards.dangerousGoods;
    for (const Source* source : {itemSource(goods.loads, "/hazards/dangerous_goods/loads/", pointer),
                                 itemSource(goods.releases, "/hazards/dangerous_goods/releases/", pointer),
                                 itemSource(goods.substances, "/hazards/dangerous_goods/substances/", pointer),
                                 itemSource(project.fires, "/fires/", pointer),
                                 itemSource(project.safety.systems, "/safety/systems/", pointer),
                                 itemSource(project.risk.criteria, "/risk/criteria/", pointer)}) {
        if (source != nullptr) {
            return *source;
        }
    }
    if (const auto own = project.jurisdiction ? sourceOfDefault(*project.jurisdiction, pointer) : std::nullopt) {
        return *own;
    }
    const Input* input = inputAt(pointer);
    if (input == nullptr) {
        return {};
    }
    return project.method == Method::BestEstimate ? input->bestEstimateSource.value_or(input->source) : input->source;
}

bool gives(const Json& document, const Json::json_pointer& pointer) {
    const bool inBareNumber = !pointer.empty() && document.contains(pointer.parent_pointer()) &&
                              document.at(pointer.parent_pointer()).is_number();
    return inBareNumber || document.contains(pointer);
}

} // namespace

Provenance provenance(const ProjectFile& file, const std::string& pointer) {
    if (!gives(file.document, Json::json_pointer(pointer))) {
        return {true, defaultSource(file.project, pointer)};
    }
    const Citation* closest = nullptr;
    for (const Citation& citation : file.project.sources) {
        if ((pointer + "/").starts_with(citation.path + "/") &&
            (closest == nullptr || citation.path.size() > closest->path.size())) {
            closest = &citation;
        }
    }
    return {false, closest != nullptr ? std::optional(Source{closest->status, closest->note}) : std::nullopt};
}

} // namespace tqra
