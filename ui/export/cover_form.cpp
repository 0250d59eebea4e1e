#include "ui/export/cover_form.h"

#include "core/schema/schema.h"
#include "ui/common/errands.h"
#include "ui/common/text.h"
#include "ui/document/document.h"
#include "ui/document/value_text.h"
#include "ui/forms/field_editor.h"
#include "ui/forms/text_editor.h"
#include "ui/report/word_styles.h"

#include <QBoxLayout>
#include <QBuffer>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <nlohmann/json.hpp>

namespace tqra::ui {

CoverForm::CoverForm(Document& document) : m_document(document) {
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidget(new QWidget);
    auto* rows = new QVBoxLayout(widget());
    auto* pairs = new QGridLayout;
    rows->addLayout(pairs);
    for (const char* pointer : {"/jurisdiction", "/report/language", "/report/client", "/report/date", "/report/author",
                                "/report/checker", "/report/number", "/report/revision"}) {
        const auto index = static_cast<int>(m_fields.size());
        pairs->addWidget(m_fields.emplace_back(new FieldEditor(document, pointer)), index / 2, index % 2);
        pairs->setColumnStretch(index % 2, 1);
    }
    m_logo = addFileRow("/report/logo", &CoverForm::chooseLogo);
    m_template = addFileRow("/report/template", &CoverForm::chooseTemplate);
    const Input& recommendation = *inputAt("/report/recommendation");
    auto* advice = new TextEditor(document, translated(recommendation.label));
    advice->setPlaceholderText(translated(recommendation.help));
    advice->setPointer("/report/recommendation");
    rows->addWidget(plainLabel(advice->accessibleName()));
    rows->addWidget(advice, 1);
    rows->addWidget(m_fields.emplace_back(new FieldEditor(document, "/report/every_scenario")));
    connect(&document, &Document::changed, this, &CoverForm::refresh);
}

std::pair<QLabel*, QPushButton*> CoverForm::addFileRow(const char* pointer, void (CoverForm::*choose)()) {
    const QString name = translated(inputAt(pointer)->label);
    QLabel* shown = plainLabel();
    auto* choosing = new QPushButton(tr("Choose…"));
    auto* removing = new QPushButton(tr("Remove"));
    choosing->setAccessibleName(tr("Choose: %1").arg(name));
    removing->setAccessibleName(tr("Remove: %1").arg(name));
    auto* row = new QHBoxLayout;
    row->addWidget(new QLabel(name));
    row->addWidget(shown, 1);
    row->addWidget(choosing);
    row->addWidget(removing);
    qobject_cast<QVBoxLayout*>(widget()->layout())->addLayout(row);
    connect(choosing, &QPushButton::clicked, this, [this, choose] { attempt(*this, [&] { (this->*choose)(); }); });
    connect(removing, &QPushButton::clicked, this, [this, pointer] { m_document.revert(pointer); });
    return {shown, removing};
}

void CoverForm::chooseLogo() {
    constexpr QSize largest(900, 420);
    const QString path = askWhatToOpen(*this, {}, tr("Pictures (*.png *.jpg *.jpeg *.svg)"));
    if (path.isEmpty()) {
        return;
    }
    QImage logo(path);
    if (logo.isNull()) {
        throw Refusal(tr("%1 is not a PNG, JPEG or SVG picture.").arg(QFileInfo(path).fileName()));
    }
    if (logo.size().boundedTo(largest) != logo.size()) {
        logo = logo.scaled(largest, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    }
    QBuffer png;
    logo.save(&png, "PNG");
    m_document.set("/report/logo", png.data().toBase64().toStdString());
}

void CoverForm::chooseTemplate() {
    if (const QString path = askWhatToOpen(*this, {}, tr("Word files (*.docx *.dotx)")); !path.isEmpty()) {
        std::ignore = WordStyles(path);
        m_document.set("/report/template", path.toStdString());
    }
}

void CoverForm::refresh() {
    std::ranges::for_each(m_fields, &FieldEditor::refresh);
    const ReportSettings& settings = m_document.baseProject().report;
    QPixmap logo;
    logo.loadFromData(QByteArray::fromBase64(QByteArray::fromStdString(settings.logo)));
    m_logo.first->setPixmap(logo.isNull() ? logo : logo.scaled(120, 30, Qt::KeepAspectRatio, Qt::SmoothTransformation));
    m_logo.second->setEnabled(!settings.logo.empty());
    m_template.first->setText(QFileInfo(qs(settings.wordTemplate)).fileName());
    m_template.second->setEnabled(!settings.wordTemplate.empty());
}

} // namespace tqra::ui
