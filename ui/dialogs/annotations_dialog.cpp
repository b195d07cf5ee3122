#include "ui/dialogs/annotations_dialog.h"

#include "core/document/annotations.h"
#include "core/document/failure.h"
#include "core/io/syntax/web_attributes.h"
#include "ui/session/selection.h"

#include <QCheckBox>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QXmlStreamReader>

namespace spandrel::ui::dialogs {
namespace {

using AnnotationsPtr = std::shared_ptr<const Annotations>;

/// Each value in the metadata on a line, after the name of the property that it belongs to.
QStringList linesOf(const QString& metadata)
{
    QStringList lines;
    QStringList open;
    // RDF wraps values in these, as in creator/Agent/title.
    const auto property = [&] {
        const qsizetype wrapper = std::max(
            {open.lastIndexOf("Agent"), open.lastIndexOf("Bag"), open.lastIndexOf("Seq"), open.lastIndexOf("Alt")});
        return open.value(wrapper > 0 ? wrapper - 1 : open.size() - 1);
    };
    for (QXmlStreamReader in(metadata); !in.atEnd(); in.readNext()) {
        QString value;
        if (in.isStartElement()) {
            open.append(in.name().toString());
            for (const QXmlStreamAttribute& attribute : in.attributes())
                if (attribute.name() == u"resource")
                    value = attribute.value().toString();
        } else if (in.isEndElement()) {
            open.removeLast();
        } else if (in.isCharacters()) {
            value = in.text().toString().simplified();
        }
        if (!value.isEmpty())
            lines.append(property() + ": " + value.left(500));
    }
    return lines;
}

/// A form whose fields write into a copy of some annotations.
class AnnotationsForm : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(AnnotationsForm)

public:
    AnnotationsForm(const QString& title, const AnnotationsPtr& before, QWidget* parent)
        : QDialog(parent), m_before(before), m_notes(before ? *before : Annotations{}), m_form(new QFormLayout(this)),
          m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel))
    {
        setWindowTitle(title);
        setMinimumWidth(480);
        connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    }

    void addDescription()
    {
        QPlainTextEdit* field = addText(tr("Description"), m_notes.description);
        connect(field, &QPlainTextEdit::textChanged, this,
                [this, field] { m_notes.description = field->toPlainText().trimmed(); });
    }

    void addCredits()
    {
        if (m_notes.notices.isEmpty() && m_notes.metadata.isEmpty())
            return;
        QStringList lines = m_notes.notices;
        for (const QString& metadata : std::as_const(m_notes.metadata))
            lines += linesOf(metadata);
        addText(tr("Credits"), lines.join(u'\n').trimmed())->setReadOnly(true);
        auto* keeps = new QCheckBox(tr("Keep the credits in saved and exported drawings"));
        keeps->setAccessibleName(keeps->text());
        keeps->setChecked(true);
        m_form->addRow(QString(), keeps);
        connect(keeps, &QCheckBox::toggled, this, [this](bool on) {
            m_notes.metadata = on ? m_before->metadata : QStringList();
            m_notes.notices = on ? m_before->notices : QStringList();
        });
    }

    void addTooltip()
    {
        addLine(tr("Tooltip"), m_notes.title, [this](const QString& text) { m_notes.title = text; });
    }

    void addLink()
    {
        addLine(tr("Link"), m_notes.link, [this](const QString& text) {
            m_notes.link = text;
        })->setPlaceholderText("https://");
    }

    void addClasses()
    {
        const auto found = std::ranges::find(m_notes.attributes, QString("class"), &WebAttribute::name);
        addLine(tr("Classes"), found != m_notes.attributes.end() ? found->value : QString(),
                [this](const QString& text) {
                    std::erase_if(m_notes.attributes,
                                  [](const WebAttribute& attribute) { return attribute.name == u"class"; });
                    if (!text.isEmpty())
                        m_notes.attributes.push_back({"class", text});
                });
    }

    /// What it was given, if the user cancels or changes nothing. Throws Failure for a link that cannot be kept.
    AnnotationsPtr ask()
    {
        m_form->addRow(m_buttons);
        if (exec() != Accepted || m_notes == (m_before ? *m_before : Annotations{}))
            return m_before;
        if (io::syntax::runsScript(m_notes.link.toStdString()))
            throw Failure(tr("A link may lead to a page or a file, but not run a script."));
        return m_notes == Annotations{} ? nullptr : std::make_shared<const Annotations>(m_notes);
    }

private:
    QLineEdit* addLine(const QString& name, const QString& text, const std::function<void(const QString&)>& set)
    {
        auto* field = new QLineEdit(text);
        field->setAccessibleName(name);
        m_form->addRow(name, field);
        connect(field, &QLineEdit::textChanged, this, [set](const QString& typed) { set(typed.trimmed()); });
        return field;
    }

    QPlainTextEdit* addText(const QString& name, const QString& text)
    {
        auto* field = new QPlainTextEdit(text);
        field->setAccessibleName(name);
        field->setTabChangesFocus(true);
        m_form->addRow(name, field);
        return field;
    }

    AnnotationsPtr m_before;
    Annotations m_notes;
    QFormLayout* m_form;
    QDialogButtonBox* m_buttons;
};

} // namespace

void runCreditsDialog(Session& session, QWidget* parent)
{
    AnnotationsForm form(AnnotationsForm::tr("Description and Credits"), session.document().annotations, parent);
    form.addDescription();
    form.addCredits();
    const AnnotationsPtr notes = form.ask();
    Document document = session.document();
    document.annotations = notes;
    session.commit(form.windowTitle(), document);
}

void runDescriptionDialog(Session& session, QWidget* parent)
{
    const KeySet keys = movableSelection(session);
    const NodePtr node = session.selected().at(0).node;
    AnnotationsForm form(AnnotationsForm::tr("Description and Link"), node->annotations, parent);
    form.addTooltip();
    form.addDescription();
    if (!node->isLayer())
        form.addLink();
    form.addClasses();
    form.addCredits();
    if (const AnnotationsPtr notes = form.ask(); notes != node->annotations)
        session.commit(form.windowTitle(), withEdited(session.document(), keys,
                                                      [&](Node& copy, const Located&) { copy.annotations = notes; }));
}

} // namespace spandrel::ui::dialogs
