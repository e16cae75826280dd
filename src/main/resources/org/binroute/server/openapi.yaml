# Served as /openapi.json, with the schemas Problem and Plan put in from ../schemas.
openapi: 3.1.0
info:
  title: binroute
  description: Plans waste-collection rounds. Times, distances and amounts are in the problem's own units.
  license: {name: MIT, identifier: MIT}
security: [{}, {token: []}]

paths:
  /v1/solve:
    post:
      operationId: solveFile
      summary: Solve a problem at once, and store nothing.
      parameters:
        - {name: time, in: query, schema: {$ref: "#/components/schemas/Budget"}}
        - {name: iterations, in: query, schema: {type: integer, minimum: 0}}
        - {name: threads, in: query, schema: {type: integer, minimum: 1}}
        - {name: islands, in: query, schema: {type: integer, minimum: 1, maximum: 64}}
        - {name: seed, in: query, schema: {type: integer}}
        - {name: areas, in: query, schema: {type: boolean}}
      requestBody: {$ref: "#/components/requestBodies/ProblemFile"}
      responses: &plan
        "200": {$ref: "#/components/responses/Plan"}
        default: &refusal {$ref: "#/components/responses/Refusal"}

  /v1/problems:
    get:
      operationId: listProblems
      summary: List the stored problems.
      responses:
        "200":
          description: The problems.
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Summary"}}}}
        default: *refusal
    post:
      operationId: addProblem
      summary: Store a problem. It never changes, and its tables are kept between calls.
      requestBody: {$ref: "#/components/requestBodies/ProblemFile"}
      responses:
        "201":
          description: It is on disk.
          content: {application/json: {schema: {$ref: "#/components/schemas/Summary"}}}
        default: *refusal

  /v1/imports:
    post:
      operationId: importProblem
      summary: Store the problem that a bin list and a fleet file describe.
      description: If the list has rounds, they become the stored plan "today".
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [bins, fleet]
              properties:
                bins: {type: string, contentMediaType: application/octet-stream, description: The ending of its name tells the format.}
                fleet: {type: string, contentMediaType: application/yaml}
                osm: {type: string, contentMediaType: application/octet-stream, description: "A map, instead of the service's own."}
                files:
                  type: array
                  description: The files that these name or need. No other file is ever read.
                  items: {type: string, contentMediaType: application/octet-stream}
                preview: {type: boolean, description: Store nothing.}
              additionalProperties:
                description: A flag of "binroute import" about the list, such as column, where or epsg.
      responses:
        "200": &imported
          description: How the files were read.
          content: {application/json: {schema: {$ref: "#/components/schemas/Import"}}}
        "201": *imported
        "400": *imported
        default: *refusal

  /v1/fleet-template:
    get:
      operationId: getFleetTemplate
      summary: Get a commented fleet file to start from.
      responses:
        "200": {description: The file., content: {application/yaml: {}}}
        default: *refusal

  /v1/problems/{id}:
    parameters: [&id {$ref: "#/components/parameters/id"}]
    get:
      operationId: getProblem
      summary: Get a stored problem.
      responses: &problem
        "200":
          description: The problem file.
          content: {application/json: {schema: {$ref: "#/components/schemas/Problem"}}}
        default: *refusal
    delete:
      operationId: deleteProblem
      summary: Delete a problem and its stored plans, unless a job still needs it (409).
      responses: &deleted
        "204": {description: It is gone.}
        default: *refusal

  /v1/problems/{id}/changed:
    parameters: [*id]
    post:
      operationId: getChangedProblem
      summary: Get the problem with changes worked in, to store it or to use it elsewhere.
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties: {changes: &changes {$ref: "#/components/schemas/Changes"}}
      responses: *problem

  /v1/problems/{id}/solve:
    parameters: [*id]
    post:
      operationId: solve
      summary: Solve a stored problem at once, or re-plan a day under way.
      requestBody: {$ref: "#/components/requestBodies/Order"}
      responses: *plan

  /v1/problems/{id}/check:
    parameters: [*id]
    post:
      operationId: check
      summary: Judge a plan as it is. A plan with faults is no error, unless it names what the problem lacks.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [plan]
              additionalProperties: false
              properties: {plan: &given {$ref: "#/components/schemas/PlanOrName"}, changes: *changes}
      responses: *plan

  /v1/problems/{id}/edit:
    parameters: [*id]
    post:
      operationId: edit
      summary: Complete and price an edited plan.
      description: Each route keeps its order of points, and gets its unloadings, refills, washes, breaks and departure.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [plan]
              additionalProperties: false
              properties:
                plan: *given
                routes: {type: array, items: {type: integer, minimum: 1}, description: "Complete only these routes, counted from 1."}
                changes: *changes
      responses: *plan

  /v1/problems/{id}/suggest:
    parameters: [*id]
    post:
      operationId: suggest
      summary: List the best positions for a point. A new point comes in "changes".
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [plan, point]
              additionalProperties: false
              properties:
                plan: *given
                point: {type: string}
                count: {type: integer, minimum: 1, maximum: 20, default: 3}
                changes: *changes
      responses:
        "200":
          description: The best comes first.
          content:
            application/json:
              schema:
                type: object
                required: [suggestions]
                properties: {suggestions: {type: array, items: {$ref: "#/components/schemas/Suggestion"}}}
        default: *refusal

  /v1/problems/{id}/reports/{name}:
    parameters:
      - *id
      - name: name
        in: path
        required: true
        description: "Its ending tells the format: .html, .xlsx, .csv, .calendar.csv, .geojson, .gpx, or .txt for slips."
        schema: {type: string}
    post:
      operationId: report
      summary: Get a report of a plan.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [plan]
              additionalProperties: false
              properties:
                plan: *given
                today: {$ref: "#/components/schemas/PlanOrName", description: "The plan to compare with, which slips need."}
                changes: *changes
      responses:
        "200": {description: The file., content: {"*/*": {}}}
        default: *refusal

  /v1/problems/{id}/jobs:
    parameters: [*id]
    post:
      operationId: addJob
      summary: Solve in the background.
      requestBody: {$ref: "#/components/requestBodies/Order"}
      responses:
        "202": {$ref: "#/components/responses/Job", description: "It is on disk, and will be run even after a crash."}
        default: *refusal

  /v1/jobs:
    get:
      operationId: listJobs
      summary: List the jobs, the oldest first.
      responses:
        "200":
          description: The jobs.
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Job"}}}}
        default: *refusal

  /v1/jobs/{id}:
    parameters: [*id]
    get:
      operationId: getJob
      summary: See how a job stands.
      responses: &job
        "200": {$ref: "#/components/responses/Job"}
        default: *refusal
    delete:
      operationId: deleteJob
      summary: Stop a job, and delete it with its plan.
      responses: *deleted

  /v1/jobs/{id}/plan:
    parameters: [*id]
    get:
      operationId: getJobPlan
      summary: Get a job's result, or its best plan so far. Before the first plan, the status is 409.
      responses: *plan

  /v1/jobs/{id}/events:
    parameters: [*id]
    get:
      operationId: watchJob
      summary: Follow a job until it ends.
      responses:
        "200":
          description: Server-sent events, at most ten a second. The data of each is a Job.
          content: {text/event-stream: {}}
        default: *refusal

  /v1/jobs/{id}/stop:
    parameters: [*id]
    post:
      operationId: stopJob
      summary: Stop a job, and keep its best plan. The answer comes when it has ended.
      responses: *job

  /v1/problems/{id}/plans:
    parameters: [*id]
    get:
      operationId: listPlans
      summary: List a problem's stored plans.
      responses: &entries
        "200":
          description: Their names.
          content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Entry"}}}}
        default: *refusal

  /v1/problems/{id}/plans/{name}:
    parameters: [*id, &name {$ref: "#/components/parameters/name"}]
    get:
      operationId: getPlan
      summary: Get a stored plan, as it was put.
      responses: &document
        "200":
          description: The document.
          headers: &etag {ETag: {schema: {type: string}}}
          content: {application/json: {}}
        default: *refusal
    put:
      operationId: putPlan
      summary: Store a plan under a name, by which other calls can then take it.
      parameters: &seen [{$ref: "#/components/parameters/ifMatch"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Plan"}}}}
      responses: &stored
        "201": {description: It is new., headers: *etag}
        "204": {description: It is replaced., headers: *etag}
        default: *refusal
    delete:
      operationId: deletePlan
      summary: Delete a stored plan.
      parameters: *seen
      responses: *deleted

  /v1/work:
    get:
      operationId: listWork
      summary: List the documents in which clients, such as the planner's page, keep their work.
      responses: *entries

  /v1/work/{name}:
    parameters: [*name]
    get:
      operationId: getWork
      summary: Get a document.
      responses: *document
    put:
      operationId: putWork
      summary: Store any JSON under a name.
      parameters: *seen
      requestBody: {required: true, content: {application/json: {}}}
      responses: *stored
    delete:
      operationId: deleteWork
      summary: Delete a document.
      parameters: *seen
      responses: *deleted

  /:
    post:
      <<: &vroom
        summary: Solve a request in VROOM's format.
        externalDocs: {url: "https://github.com/VROOM-Project/vroom/blob/master/docs/API.md"}
        requestBody: {required: true, content: {application/json: {schema: {type: object}}}}
        responses:
          "200":
            description: VROOM's solution.
            content: {application/json: {schema: {type: object, required: [code, summary, unassigned, routes]}}}
          default:
            description: The code is 1 for an internal error or a busy service, 2 for bad input, 3 for routing and 4 for size.
            content: {application/json: {schema: {type: object, required: [code, error]}}}
      operationId: vroom

  /optimization:
    post:
      <<: *vroom
      operationId: openrouteservice

  /health:
    get:
      operationId: health
      summary: See that the service answers.
      security: []
      responses: {"200": {description: It does.}, default: *refusal}

  /metrics:
    get:
      operationId: metrics
      summary: Get latencies and queue lengths.
      responses: {"200": {description: In Prometheus's text format., content: {text/plain: {}}}, default: *refusal}

  /openapi.json:
    get:
      operationId: describe
      summary: Get this description.
      security: []
      responses: {"200": {description: It., content: {application/json: {}}}, default: *refusal}

components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: Needed if the service was started with BINROUTE_TOKEN.}

  parameters:
    id: {name: id, in: path, required: true, schema: {type: string}}
    name: {name: name, in: path, required: true, schema: {type: string, pattern: "^[A-Za-z0-9][A-Za-z0-9_-]{0,63}$"}}
    ifMatch:
      name: If-Match
      in: header
      description: The ETag that you last saw. Without it nothing is replaced (428), nor with an old one (412).
      schema: {type: string}

  requestBodies:
    ProblemFile:
      required: true
      content:
        application/json: {schema: {$ref: "#/components/schemas/Problem"}}
        text/plain: {schema: {type: string, description: "A research file, such as VRPLIB's."}}
    Order:
      content: {application/json: {schema: {$ref: "#/components/schemas/Order"}}}

  responses:
    Plan:
      description: A plan file with the checker's figures. A solver's plan has no faults.
      content: {application/json: {schema: {$ref: "#/components/schemas/PricedPlan"}}}
    Job:
      description: The job.
      content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
    Refusal:
      description: >-
        400 bad input; 401 no token; 403 another site's page; 404 no such thing; 409 not now; 412 and 428 see If-Match;
        413 beyond a limit; 429 busy or full; 500 a fault of the service.
      headers: {Retry-After: {description: "Seconds, with 429.", schema: {type: integer}}}
      content:
        application/json:
          schema: {type: object, required: [error], additionalProperties: false, properties: {error: {type: string}}}

  schemas:
    Budget:
      type: [string, number]
      description: Seconds, or a text such as 250ms or 2m. The default is 10 s, unless iterations are given.
    PlanOrName:
      oneOf: [{$ref: "#/components/schemas/Plan"}, {type: string, description: The name of a stored plan.}]
    PricedPlan:
      $ref: "#/components/schemas/Plan"
      required: [valid, cost, costs, totals]
      properties: {valid: {type: boolean}}
    Changes:
      type: object
      description: Laid over the stored problem for this call only. Both lists are written as in a problem file.
      additionalProperties: false
      properties:
        points: {type: array, items: {type: object}, description: New points. One with a known id replaces that point.}
        locks: {type: array, items: {type: object}, description: They replace the problem's locks.}
    Order:
      type: object
      description: The options of "binroute solve".
      additionalProperties: false
      properties:
        time: {$ref: "#/components/schemas/Budget"}
        iterations: {type: integer, minimum: 0}
        threads: {type: integer, minimum: 1, description: "At most the service's. The default is all of them, up to 8."}
        islands: {type: integer, minimum: 1, maximum: 64}
        seed: {type: integer}
        areas: {type: boolean}
        start: *given
        maxMoves: {type: integer, minimum: 0}
        fewerTrucks: {type: integer, minimum: 0}
        day: {type: string}
        from: {type: [string, number], description: "Re-plan from this time, such as 10:30."}
        retire: {type: array, items: {type: [integer, string]}, description: "Routes from 1, or the names of crews."}
        progress: {type: object, description: What a progress file holds.}
        changes: *changes
    Summary:
      type: object
      required: [id, name, points, days]
      additionalProperties: false
      properties: &summary
        id: {type: string}
        name: {type: string}
        points: {type: integer}
        days: &texts {type: array, items: {type: string}}
    Import:
      type: object
      additionalProperties: false
      properties:
        <<: *summary
        today: {type: boolean, description: Whether the list has rounds.}
        facts: *texts
        warnings: *texts
        reading: {type: object, description: "The list's headings, what each was taken for, and its first rows."}
        error: {type: string}
    Suggestion:
      type: object
      required: [positions, addedCost, addedFaults, plan]
      additionalProperties: false
      properties:
        positions:
          type: array
          description: One for each visit.
          items:
            type: object
            required: [route, index]
            properties:
              route: {type: integer, description: From 1.}
              index: {type: integer, description: How many points come before it.}
              after: {type: string, description: The point before it.}
        addedCost: {type: number}
        addedFaults: {type: integer}
        plan: {$ref: "#/components/schemas/PricedPlan"}
    Job:
      type: object
      required: [id, problem, created, state, starts]
      additionalProperties: false
      properties:
        id: {type: string}
        problem: {type: string}
        created: {type: string, format: date-time}
        state: {enum: [queued, running, done, stopped, failed]}
        starts: {type: integer, description: "How often it has begun: more than once after a crash."}
        cost: {type: number, description: Of the best plan so far.}
        unserved: {type: integer}
        seconds: {type: number, description: When that plan was found.}
        error: {type: string}
    Entry:
      type: object
      required: [name, modified]
      properties: {name: {type: string}, modified: {type: string, format: date-time}}
