#pragma once

#include "core/base/json.h"
#include "core/model/project.h"
#include "ui/figures/figure.h"

#include <QCoreApplication>

namespace tqra::ui {

class SavedResults;
struct Subject;

/// Draws the figures that the user has put together.
class ComposedFigures {
    Q_DECLARE_TR_FUNCTIONS(ComposedFigures)

public:
    static constexpr std::size_t mostTimes = 6;

    /// Both must outlive this.
    ComposedFigures(const Json& document, const SavedResults& saved) : m_document(document), m_saved(saved) {}

    // Each throws InputError, which names the figure, if the project lacks something that it shows.

    /// The assessments that its curves still need.
    [[nodiscard]] std::vector<Project> runsWanted(const ComposedFigure& composed) const;
    /// A curve whose assessment is wanted is left out.
    [[nodiscard]] Figure draw(const ComposedFigure& composed) const;

    /// Its own, or one made of what sets it apart.
    [[nodiscard]] static QString nameOf(const ComposedCurve& curve, const Project& base);

private:
    void addCurves(const ComposedFigure& composed, Figure& figure) const;
    void addFire(const ComposedFigure& composed, Figure& figure) const;
    static void addMoments(const ComposedFigure& composed, const Subject& subject, Figure& figure);
    static void addProfiles(const ComposedFigure& composed, const Subject& subject, Figure& figure);

    const Json& m_document;
    const SavedResults& m_saved;
};

} // namespace tqra::ui
