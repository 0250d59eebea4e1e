#pragma once

#include <QScrollArea>

class QLabel;
class QPushButton;

namespace tqra::ui {

class Document;
class FieldEditor;

/// The control table, logo, language and template of the report, and the user's recommendation.
class CoverForm final : public QScrollArea {
    Q_OBJECT

public:
    explicit CoverForm(Document& document);

private:
    /// A label, with buttons to choose a file and to take it away. Returns the label and the second button.
    [[nodiscard]] std::pair<QLabel*, QPushButton*> addFileRow(const char* pointer, void (CoverForm::*choose)());
    void chooseLogo();
    void chooseTemplate();
    void refresh();

    Document& m_document;
    std::vector<FieldEditor*> m_fields;
    std::pair<QLabel*, QPushButton*> m_logo;
    std::pair<QLabel*, QPushButton*> m_template;
};

} // namespace tqra::ui
