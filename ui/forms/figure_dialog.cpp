#include "ui/forms/figure_dialog.h"

#include "core/project/project_file.h"
#include "core/schema/schema.h"
#include "ui/common/choices.h"
#include "ui/common/errands.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/document/document.h"
#include "ui/document/draft.h"
#include "ui/document/value_text.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QCompleter>
#include <QDialogButtonBox>
#include <QDir>
#include <QFontDatabase>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>

#include <ranges>

namespace tqra::ui {
namespace {

constexpr QSize previewSize(680, 470);

Json jsonOf(const FigureStyle& style) {
    Project holder;
    holder.figures = {style};
    return toJson(holder)["figures"][0];
}

InputValue valueOf(const Json& value) {
    if (value.is_string()) {
        return value.get<std::string>();
    }
    return value.is_number() ? InputValue(value.get<double>()) : InputValue();
}

} // namespace

FigureDialog::FigureDialog(QWidget* parent, Document& document, std::vector<Figure> figures, const QString& remarks)
    : QDialog(parent), m_document(document), m_figures(std::move(figures)), m_choice(newComboBox(tr("Figure"))),
      m_preview(new QLabel), m_refusal(bannerLabel(colour::vermilion)), m_status(plainLabel(remarks)) {
    setWindowTitle(tr("Export figure"));
    for (const Figure& figure : m_figures) {
        m_choice->addItem(figure.caption);
        m_styles.push_back(figure.styleIn(document.baseProject().figures));
    }
    auto* form = new QFormLayout;
    for (const Input& input : inputAt("/figures")->members | std::views::drop(1)) {
        QWidget* field = nullptr;
        if (input.kind == InputKind::Flag) {
            field = m_flags[input.key] = new QCheckBox;
            connect(m_flags[input.key], &QCheckBox::clicked, this, &FigureDialog::refresh);
        } else {
            field = m_texts[input.key] = new QLineEdit;
            connect(m_texts[input.key], &QLineEdit::editingFinished, this, &FigureDialog::refresh);
        }
        field->setAccessibleName(translated(input.label));
        field->setToolTip(plainToolTip(translated(input.help)));
        form->addRow(ValueText::label(input), field);
    }
    m_texts["font"]->setCompleter(new QCompleter(QFontDatabase::families(), this));
    m_preview->setAccessibleName(tr("Preview"));
    m_preview->setFixedSize(previewSize);
    m_preview->setAlignment(Qt::AlignCenter);
    m_refusal->setAccessibleName(tr("Refusal"));
    m_status->setAccessibleName(tr("Remarks"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons->addButton(tr("Save as…"), QDialogButtonBox::ActionRole), &QPushButton::clicked, this,
            &FigureDialog::saveAs);
    connect(buttons->addButton(tr("Copy"), QDialogButtonBox::ActionRole), &QPushButton::clicked, this, [this] {
        if (refresh()) {
            attempt(*this, [&] {
                copy(m_figures[chosen()], m_styles[chosen()]);
                m_status->setText(tr("Copied."));
            });
        }
    });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_choice, &QComboBox::activated, this, &FigureDialog::choose);
    auto* grid = new QGridLayout(this);
    grid->addWidget(m_choice, 0, 0, 1, 2);
    grid->addLayout(form, 1, 0);
    grid->addWidget(m_preview, 1, 1);
    grid->addWidget(m_refusal, 2, 0, 1, 2);
    grid->addWidget(m_status, 3, 0, 1, 2);
    grid->addWidget(buttons, 4, 0, 1, 2);
    for (QAbstractButton* button : buttons->buttons()) {
        static_cast<QPushButton*>(button)->setAutoDefault(false); // Return only takes a field's value
    }
    choose();
}

std::size_t FigureDialog::chosen() const {
    return static_cast<std::size_t>(m_choice->currentIndex());
}

void FigureDialog::choose() {
    const Figure& figure = m_figures[chosen()];
    const Json values = jsonOf(m_styles[chosen()]);
    for (const auto& [key, field] : m_texts) {
        field->setText(ValueText::format(*inputAt("/figures/0/" + key), values[key]));
        if (key.starts_with("x_") || key.starts_with("y_")) {
            field->setEnabled(figure.hasRange(key[0] == 'x' ? Qt::Horizontal : Qt::Vertical));
        }
    }
    for (const auto& [key, box] : m_flags) {
        box->setChecked(values[key].get<bool>());
    }
    m_flags["legend"]->setEnabled(figure.hasLegend());
    refresh();
}

bool FigureDialog::refresh() {
    FigureStyle style = m_styles[chosen()];
    QStringList faults;
    for (const auto& [key, field] : m_texts) {
        const Input& input = *inputAt("/figures/0/" + key);
        const QString fault =
            faultOf([&, text = field->text()] { input.access.set(&style, valueOf(ValueText::parse(input, text))); });
        faults << (fault.isEmpty() ? fault : field->accessibleName() + ": " + fault);
    }
    for (const auto& [key, box] : m_flags) {
        inputAt("/figures/0/" + key)->access.set(&style, box->isChecked());
    }
    if (faults.join(QString()).isEmpty()) {
        faults << faultOf([&] {
            m_preview->setPixmap(m_figures[chosen()].picture(style).pixmap(previewSize, devicePixelRatio()));
            m_styles[chosen()] = style;
        });
    }
    faults.removeAll(QString());
    showText(*m_refusal, faults.join('\n'));
    return faults.isEmpty();
}

void FigureDialog::saveAs() {
    const Figure& figure = m_figures[chosen()];
    const QString file = !refresh() ? QString()
                                    : askWhereToSave(*this, qs(figure.id),
                                                     {tr("Vector PDF (*.pdf)"), tr("SVG drawing (*.svg)"),
                                                      tr("PNG picture (*.png)"), tr("Numbers as CSV (*.csv)")});
    if (!file.isEmpty()) {
        attempt(*this, [&] {
            figure.save(file, m_styles[chosen()]);
            m_status->setText(tr("Saved %1").arg(QDir::toNativeSeparators(file)));
        });
    }
}

void FigureDialog::copy(const Figure& figure, const FigureStyle& style) {
    const Picture picture = figure.picture(style);
    auto content = std::make_unique<QMimeData>();
    content->setImageData(picture.image(style.dpi));
    content->setData("image/svg+xml", picture.svg());
    content->setData("text/csv", QByteArray::fromStdString(figure.csv()));
    QApplication::clipboard()->setMimeData(content.release());
}

void FigureDialog::done(int result) {
    refresh();
    Project styled;
    styled.figures = m_document.baseProject().figures;
    for (std::size_t index = 0; index < m_figures.size(); ++index) {
        if (m_styles[index] != m_figures[index].styleIn(styled.figures)) {
            std::erase_if(styled.figures, [&](const FigureStyle& old) { return old.id == m_styles[index].id; });
            styled.figures.push_back(m_styles[index]);
        }
    }
    if (styled.figures != m_document.baseProject().figures) {
        m_document.edit(tr("Style figures"), "/figures",
                        [&](Draft& draft) { draft.set("/figures", toJson(styled)["figures"]); });
    }
    QDialog::done(result);
}

} // namespace tqra::ui
