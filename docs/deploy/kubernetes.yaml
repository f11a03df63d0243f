apiVersion: apps/v1
kind: Deployment
metadata:
  name: bracket
spec:
  selector:
    matchLabels: { app: bracket }
  template:
    metadata:
      labels: { app: bracket }
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
        prometheus.io/path: /actuator/prometheus
    spec:
      automountServiceAccountToken: false
      # Otherwise the Service below would put BRACKET_* variables among our settings.
      enableServiceLinks: false
      # The pause before stopping, plus the minute that searches in flight are given.
      terminationGracePeriodSeconds: 75
      securityContext:
        runAsNonRoot: true
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: bracket
          image: bracket:1.0.0
          ports:
            - { name: http, containerPort: 8080 }
          env:
            - name: BRACKET_API_KEY
              valueFrom:
                secretKeyRef: { name: bracket, key: api-key }
          resources:
            requests: { cpu: "2", memory: 4Gi }
            limits: { cpu: "2", memory: 4Gi }
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
          startupProbe:
            httpGet: { path: /actuator/health/readiness, port: http }
            periodSeconds: 2
            failureThreshold: 60
          readinessProbe:
            httpGet: { path: /actuator/health/readiness, port: http }
            periodSeconds: 5
            timeoutSeconds: 3
          livenessProbe:
            httpGet: { path: /actuator/health/liveness, port: http }
            periodSeconds: 10
            timeoutSeconds: 5
          lifecycle:
            # Lets the endpoint be withdrawn before the service stops accepting.
            preStop:
              exec: { command: [sleep, "5"] }
      volumes:
        - name: tmp
          emptyDir: { sizeLimit: 128Mi }
---
apiVersion: v1
kind: Service
metadata:
  name: bracket
spec:
  selector: { app: bracket }
  ports:
    - { name: http, port: 80, targetPort: http }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: bracket
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: bracket }
  minReplicas: 2
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: 70 }
  behavior:
    # A new replica spends its first minute compiling, which is not demand.
    scaleUp: { stabilizationWindowSeconds: 120 }
