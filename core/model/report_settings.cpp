#include "core/model/report_settings.h"

namespace tqra {

std::vector<Chapter> usualChapters() {
    std::vector<Chapter> chapters;
    for (int index = 0; index < static_cast<int>(ChapterKind::Own); ++index) {
        const auto kind = static_cast<ChapterKind>(index);
        chapters.push_back({.kind = kind, .isAppendix = kind >= ChapterKind::EventTree});
    }
    return chapters;
}

} // namespace tqra
