#include "tests/cli/support/program.h"
#include "tests/support/suite.h"

#include <QFile>
#include <QImage>

using namespace spandrel::testing;

class FillCommandTest : public QObject {
    Q_OBJECT

    Scratch m_scratch;
    QString m_lines = m_scratch.writeSvg("lines.svg", "<g fill='none' stroke='black' stroke-width='4'>"
                                                      "<path d='M95 20H20V80H95'/><path id='wall' d='M50 5V95'/></g>");
    QString m_filled = m_scratch.filePath("filled.spandrel");
    QString m_picture = m_scratch.filePath("out.png");

    Outcome fill(const QString& output, const QStringList& options) const
    {
        QFile::remove(output);
        return runProgram(QStringList{"fill", m_lines, "-o", output, "--color", "red"} + options);
    }

private slots:
    void eitherModeFills()
    {
        for (const char* mode : {"shape", "pixel"}) {
            QCOMPARE(fill(m_picture, {"--at", "30,50", "--mode", mode}).status, 0);
            QCOMPARE(QImage(m_picture).pixel(22, 22), qRgb(255, 0, 0));
            QCOMPARE(qAlpha(QImage(m_picture).pixel(60, 50)), 0);
        }
    }

    void theFillFollowsATransformOrWarns()
    {
        QCOMPARE(fill(m_filled, {"--at", "30,50"}).status, 0);
        const auto move = [&](const char* matrix) {
            return runProgram({"transform", m_filled, "-o", m_picture, "--ids", "wall", "--matrix", matrix});
        };
        QCOMPARE(move("1,0,0,1,25,0").errors, QString());
        QCOMPARE(QImage(m_picture).pixel(70, 50), qRgb(255, 0, 0));
        QVERIFY(move("1,0,0,1,500,0").errors.contains("is open"));
        QCOMPARE(QImage(m_picture).pixel(30, 50), qRgb(255, 0, 0));
        QCOMPARE(move("0,0,0,0,0,0").status, 2);
    }

    void aLassoAndFillAllTakeManyRegions()
    {
        const QString cells = m_scratch.writeSvg(
            "cells.svg", "<path d='M10 10H90V90H10ZM50 10V90' fill='none' stroke='black' stroke-width='4'/>");
        QCOMPARE(
            runProgram({"fill", cells, "-o", m_picture, "--color", "red", "--lasso", "0,0,60,0,60,99,0,99"}).status, 0);
        QCOMPARE(QImage(m_picture).pixel(30, 50), qRgb(255, 0, 0));
        QCOMPARE(qAlpha(QImage(m_picture).pixel(70, 50)), 0);
        QCOMPARE(runProgram({"fill", cells, "-o", m_picture, "--all"}).status, 0);
        const QImage flats(m_picture);
        QVERIFY(qAlpha(flats.pixel(30, 50)) == 255 && qAlpha(flats.pixel(70, 50)) == 255 &&
                flats.pixel(30, 50) != flats.pixel(70, 50));
    }

    void layersAreNamedByIdOrName()
    {
        const QString cat = dataFile("colouring/cat-shadow-layer.spandrel");
        const QStringList click{"fill", cat, "-o", m_picture, "--color", "gray", "--at", "529,241", "--gap", "6"};
        QCOMPARE(runProgram(click + QStringList{"--on", "Layer 3", "--reference", "layer14,Layer 3"}).status, 0);
        QCOMPARE(qRed(QImage(m_picture).pixel(370, 146)), 0xF5);
        QCOMPARE(qRed(QImage(m_picture).pixel(529, 241)), 0x7B);
        QCOMPARE(runProgram(click + QStringList{"--on", "Layer 3", "--reference", "layer14"}).status, 0);
        QCOMPARE(qRed(QImage(m_picture).pixel(370, 146)), 0x7B);
    }

    void aRefusedClickWritesNothing()
    {
        for (const QStringList& options : {QStringList{"--at", "300,50"},
                                           {"--at", "50,50", "--boundary", "black"},
                                           {"--at", "30,50", "--grow", "1"},
                                           {"--at", "30,50", "--all"},
                                           {"--all", "--mode", "pixel"},
                                           {"--lasso", "1,2,3,4"},
                                           {"--lasso", "0,0,9,0,9,9"},
                                           {"--at", "30,50", "--reference", "none"},
                                           {"--at", "30,50", "--layer", "none"}}) {
            const Outcome outcome = fill(m_filled, options);
            QCOMPARE(outcome.status, 2);
            QVERIFY(!outcome.errors.isEmpty() && !QFile::exists(m_filled));
        }
    }
};

SPANDREL_SUITE(FillCommandTest)
#include "fill_test.moc"
