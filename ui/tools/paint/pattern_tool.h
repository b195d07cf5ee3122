#pragma once

#include "core/edit/drawing/patterns.h"
#include "ui/canvas/tool.h"

namespace spandrel::ui::tools::paint {

/// Moves, turns and scales the selection's pattern, and sizes its tile.
class PatternTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(PatternTool)

public:
    using Tool::Tool;

    void hover(const Pointer& pointer) override { m_part = partAt(pointer.position); }
    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void cancel() override { m_drag.reset(); }
    void paintOverlay(Overlay& overlay) const override;
    QString hint() const override;
    QCursor cursor() const override { return m_part == Part::Body ? Qt::SizeAllCursor : Qt::PointingHandCursor; }
    void addOptions(OptionsBar& bar) override;

private:
    enum class Part : std::uint8_t { Body, Origin, Corner, Width, Height };
    using Change = std::function<void(Pattern&)>;

    /// The selection's first pattern, and the one of its tiles that bears the handles.
    struct Subject {
        Pattern pattern;
        /// That tile, in the pattern's coordinates.
        Rect tile;

        Point handle(Part part) const;
    };
    struct Drag {
        Subject atPress;
        Subject now;
    };

    std::optional<Subject> subject() const;
    Part partAt(Point point) const;
    /// What the drag so far does to a pattern.
    Change changeFor(const Pointer& pointer, const Subject& atPress) const;
    Document withChange(const Change& change) const;
    /// Transforms the selection's patterns about the corner of the tile.
    void transformAboutTile(const QString& label, const std::function<Transform(const Transform& now)>& by);
    void addTileOptions(OptionsBar& bar);

    Part m_part = Part::Body;
    std::optional<Drag> m_drag;
};

} // namespace spandrel::ui::tools::paint
