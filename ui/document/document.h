// ui/document: the open project, its selection and its undoable edits.
#pragma once

#include "core/base/diagnostic.h"
#include "core/model/project.h"
#include "ui/document/pointer.h"

#include <QObject>
#include <QUndoStack>

#include <functional>
#include <memory>

namespace tqra::ui {

class Draft;

/// Where a value comes from.
struct Origin {
    bool isDefault = true;
    bool byOption = false;        ///< the chosen option gives it another value than the base design
    std::optional<Source> source; ///< nothing: it is the user's own
    bool bySecondTube = false;    ///< which has another value than the first
};

/// The open project: the user's file, its history, the chosen option and the selection.
/// While an option is chosen, everything shows that option, and edits go into its changes. The same
/// holds for the second tube, in all that can differ between the tubes.
class Document final : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Draft&)>;

    Document();
    ~Document() override;

    /// Starts afresh, with no history.
    void reset(Json json);

    /// What is saved.
    [[nodiscard]] const Json& json() const noexcept;
    /// The whole tunnel.
    [[nodiscard]] const Project& project() const noexcept;
    /// The tube that is shown and edited.
    [[nodiscard]] const Project& tube() const noexcept;
    [[nodiscard]] const Project& baseProject() const noexcept;
    /// Those of the base design and of every option.
    [[nodiscard]] const Diagnostics& problems() const noexcept;
    /// Otherwise project() may hold any value at all.
    [[nodiscard]] bool canRun() const noexcept;

    /// With defaults filled in, or null. A single value that the engine could not read is given as the file has it.
    [[nodiscard]] const Json& value(const Pointer& pointer) const;
    /// As the file has it, or null if it is left to the default.
    [[nodiscard]] const Json* given(const Pointer& pointer) const;
    [[nodiscard]] bool exists(const Pointer& pointer) const;
    /// All the values, with their defaults.
    [[nodiscard]] const Json& filled() const noexcept;
    /// Whether an input has any effect as the others stand, or else needs mending.
    [[nodiscard]] bool applies(const Pointer& pointer) const;
    /// 0 where there is no number.
    [[nodiscard]] double number(const Pointer& pointer) const;
    [[nodiscard]] Origin origin(const Pointer& pointer) const;
    [[nodiscard]] bool hasErrorWithin(const Pointer& pointer) const;
    /// The messages of the problems with exactly this value, or nothing.
    [[nodiscard]] QString problemAt(const Pointer& pointer) const;

    /// Empty for the base design.
    [[nodiscard]] const std::string& option() const noexcept { return m_option; }
    void chooseOption(const std::string& id);

    [[nodiscard]] WhichTube shownTube() const noexcept { return m_tube; }
    void chooseTube(WhichTube tube);
    /// Taking the second tube away drops what differed in it.
    void setTwin(bool isTwin);

    /// One step of the history. `about` is any pointer that the change touches: options, sources, the report and the
    /// jurisdiction belong to the base.
    void edit(const QString& title, const Pointer& about, const Change& change);
    void set(const Pointer& pointer, const Json& value);
    /// To the first tube's value, the base design's or the default.
    void revert(const Pointer& pointer);

    /// Until the gesture ends, each edit replaces the one before it, and they make one step of the history.
    void beginGesture();
    void endGesture();
    void cancelGesture();
    [[nodiscard]] bool inGesture() const noexcept { return m_gestureStart != nullptr; }

    [[nodiscard]] QUndoStack& history() noexcept { return m_history; }

    /// Never empty; the whole project if nothing else.
    [[nodiscard]] const Pointers& selection() const noexcept { return m_selection; }
    [[nodiscard]] bool isSelected(const Pointer& pointer) const;
    void select(Pointers pointers);
    /// Selects the input, or the closest thing to it, and asks the window to lead there.
    void reveal(Pointer pointer);

signals:
    /// Another project has taken this one's place; changed() follows.
    void replaced();
    void changed();
    void selectionChanged();
    void revealed(const tqra::ui::Pointer& pointer);
    void refused(const QString& reason);

private:
    struct State;
    class Swap;

    [[nodiscard]] std::shared_ptr<const Json> editedOption(const State& start, const Change& change);
    [[nodiscard]] Pointer closestExisting(Pointer pointer) const;
    void show(std::shared_ptr<const Json> json);

    std::string m_option;
    WhichTube m_tube = WhichTube::First;
    std::shared_ptr<const State> m_state;
    std::shared_ptr<const State> m_gestureStart;
    QString m_gestureTitle;
    Pointers m_selection{Pointer()};
    QUndoStack m_history;
};

} // namespace tqra::ui
