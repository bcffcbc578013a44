# Defaults. Override them in gavel.yaml in the home, in the environment, or as --name=value after `gavel serve`.
gavel:
  demo: false
  integrity.cron: 0 30 2 * * *
  jobs:
    recurring: true
    heartbeat: 5s

server:
  address: 127.0.0.1
  port: 8080
  compression.enabled: false
  servlet.session:
    timeout: 8h
    cookie: {name: gavel-session, same-site: lax}
  tomcat:
    max-http-form-post-size: 10MB
    max-parameter-count: 20000
    max-part-count: 300
    use-relative-redirects: true

spring:
  application.name: gavel
  main: {banner-mode: "off", log-startup-info: false}
  lifecycle.timeout-per-shutdown-phase: 10s
  datasource.hikari:
    maximum-pool-size: 20
    minimum-idle: 2
    connection-timeout: 10000
  jackson.deserialization.fail-on-null-for-primitives: false
  # JavaMail would wait for a silent server for ever.
  mail.properties.mail.smtp: {connectiontimeout: 10000, timeout: 30000, writetimeout: 30000}
  mvc.format: {date: iso, date-time: iso}
  servlet.multipart: {max-file-size: 2GB, max-request-size: 4GB}
  session.jdbc.initialize-schema: never
  thymeleaf.servlet.produce-partial-output-while-processing: false
  web:
    locale: en
    locale-resolver: fixed
    # The jar's files all carry one date, in every version. An ETag tells them apart.
    resources.cache: {use-last-modified: false, cachecontrol.no-cache: true}

management:
  endpoints.web:
    exposure.include: health,prometheus
    discovery.enabled: false
  endpoint.health: {show-components: always, show-details: when-authorized}
  health.mail.enabled: false
  metrics.web.server.max-uri-tags: 1000

springdoc:
  api-docs.enabled: true
  paths-to-match: /api/**
  default-produces-media-type: application/json
  default-flat-param-object: true
  override-with-generic-response: false
  writer-with-order-by-keys: true

logging.level:
  root: warn
  dev.gavel: info
  io.zonky: "off"
  org.drools: error
  # Gavel reports a table's faults itself, with the bond and the input.
  org.kie: "off"
  org.apache.poi: error
  org.springdoc.core.events: error
  org.springframework.web.servlet.PageNotFound: error
  # `serve` reports a failure to start in one sentence.
  org.springframework.boot.SpringApplication: "off"
  org.springframework.boot.diagnostics: "off"
  org.springframework.boot.web.server.servlet.context: error
  org.springframework.boot.tomcat: "off"
