package org.bearingadvisor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When the launcher builds, with stand-ins for Maven and Java that say how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private Installed user;

  @BeforeEach
  void checkOut(@TempDir Path folder) throws Exception {
    user =
        new Installed(folder)
            .with("JAVA_HOME", folder.resolve("a jdk").toString())
            .with("LAUNCHER", Path.of("advisor").toAbsolutePath().toString());
    user.shell(
        """
        mkdir -p home 'a clone/src/main' 'a clone/rules' 'a jdk/bin'
        echo 'JAVA_VERSION="17.0.1"' > 'a jdk/release'
        printf '#!/bin/sh\\nprintf "[%%s]" "$@"\\n' > 'a jdk/bin/java'
        chmod +x 'a jdk/bin/java'; cp -p 'a jdk/bin/java' 'a jdk/bin/javac'
        cp -p "$LAUNCHER" 'a clone'; ln -s 'a clone/advisor' advisor
        cd 'a clone'
        echo 'echo built | tee -a ../builds; : > target/advisor.jar; sleep ${PAUSE:-0}; exit ${STATUS:-0}' > mvnw
        touch pom.xml src/main/A.java
        """);
  }

  @Test
  void buildsOnlyWhenTheSourcesAreNewerAndKeepsStandardOutputClean() throws Exception {
    Run first = user.with("JAVA_OPTS", "-Xmx1g -Dx=*").shell("./advisor decode 'a b'");
    assertThat(first.err()).contains("built");
    assertThat(first.out())
        .doesNotContain("built")
        .contains("[-Xmx1g][-Dx=*]", "a clone][-jar]")
        .endsWith("[decode][a b]");

    assertThat(user.shell("sleep 0.1; touch 'a clone/rules/a.drl'; ./advisor").err()).isEmpty();
    assertThat(user.shell("touch 'a clone/src/main/A.java'; ./advisor").err()).contains("built");
  }

  @Test
  void theUsersOwnCollectorReplacesTheLaunchers() throws Exception {
    assertThat(user.shell("./advisor serve").out()).contains("[-XX:+UseParallelGC]");
    assertThat(user.shell("JAVA_OPTS=-XX:+UseZGC ./advisor serve").out())
        .contains("[-XX:+UseZGC]")
        .containsOnlyOnce("GC]");
  }

  @Test
  void firstRunsAtOnceShareOneBuild() throws Exception {
    Run run =
        user.with("PAUSE", "0.5")
            .shell(
                "./advisor >a & ./advisor >b & ./advisor >c; wait; cat builds; grep -l advisor.jar a b c");
    assertThat(run.out()).isEqualTo("built\na\nb\nc\n");
  }

  @Test
  void theJarOfAFailedOrKilledBuildIsNeverRun() throws Exception {
    Run failed = user.shell("STATUS=1 ./advisor");
    assertThat(failed.status()).isEqualTo(2);
    assertThat(failed.out()).isEmpty();
    assertThat(user.shell("./advisor").err()).contains("built");
    assertThat(
            user.shell("ln -s $(sh -c 'echo $$') 'a clone/target/advisor.lock'; ./advisor").err())
        .contains("built");
  }

  @Test
  void anOldOrMissingJavaIsNamed() throws Exception {
    assertThat(user.shell("echo 'JAVA_VERSION=\"11.0.2\"' > 'a jdk/release'; ./advisor").err())
        .contains("is Java 11.0.2; install Java 17");
    assertThat(user.shell("JAVA_HOME=/nowhere ./advisor").err()).contains("has no bin/java");
  }
}
