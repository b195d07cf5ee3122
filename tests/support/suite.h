#pragma once

#include <QObject>
#include <QTest>

namespace spandrel::testing {

bool registerSuite(const char* name, QObject* (*create)());

/// The path of a file under tests/data.
QString dataFile(const QString& name);

} // namespace spandrel::testing

/// Adds a Qt Test class to the test program that its file is linked into.
#define SPANDREL_SUITE(Class)                                                                                          \
    const bool registered##Class = spandrel::testing::registerSuite(#Class, []() -> QObject* { return new (Class); });
